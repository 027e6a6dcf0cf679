/** The issuers of licences and identity cards in AAMVA's design, by country, with commas between. */
export const NORTH_AMERICA = {
  US:
    'Alabama, Alaska, Arizona, Arkansas, California, Colorado, Connecticut, Delaware, District of Columbia, Florida, ' +
    'Georgia, Hawaii, Idaho, Illinois, Indiana, Iowa, Kansas, Kentucky, Louisiana, Maine, Maryland, Massachusetts, ' +
    'Michigan, Minnesota, Mississippi, Missouri, Montana, Nebraska, Nevada, New Hampshire, New Jersey, New Mexico, ' +
    'New York, Carolina, Dakota, Ohio, Oklahoma, Oregon, Pennsylvania, Puerto Rico, Rhode Island, Tennessee, Texas, ' +
    'Utah, Vermont, Virginia, Washington, Wisconsin, Wyoming, United States',
  CA:
    'Alberta, British Columbia, Manitoba, New Brunswick, Newfoundland, Northwest Territories, Nova Scotia, Nunavut, ' +
    'Ontario, Prince Edward Island, Québec, Saskatchewan, Yukon, Canada',
};
