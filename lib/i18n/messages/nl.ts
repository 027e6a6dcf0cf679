import type { Messages } from '../translate';

// Machine-translated from en.ts.
export const messages: Messages = {
  'page.title': 'Verificatie voor {business}',
  'page.language': 'Taal',
  'page.loading': 'Laden…',
  'page.step': 'Stap {step} van {steps}',
  'page.attempts': { one: 'Nog {count} poging', other: 'Nog {count} pogingen' },
  'page.offline': 'Geen verbinding. We gaan verder zodra die terug is.',
  'page.failed': 'Dat is niet gelukt. Controleer uw verbinding en probeer het opnieuw.',
  'page.no_script': 'Zet JavaScript aan om verder te gaan.',

  'action.back': 'Terug',
  'action.close': 'Sluiten',
  'action.retry': 'Opnieuw proberen',
  'action.other_device': 'Verder op een ander apparaat',
  'action.choose_file': 'Bestand kiezen',
  'action.return': 'Terug naar {business}',

  'consent.title_identity': '{business} vraagt u uw identiteit te bevestigen',
  'consent.title_age': '{business} vraagt u aan te tonen dat u {age} jaar of ouder bent',
  'consent.title_address': '{business} vraagt u uw adres te bevestigen',
  'consent.take_both':
    'U maakt een foto van uw identiteitsbewijs en uw gezicht. Dit duurt ongeveer een minuut.',
  'consent.take_document': 'U maakt een foto van uw identiteitsbewijs. Dit duurt ongeveer een minuut.',
  'consent.take_selfie': 'U maakt een selfie. Is dat niet genoeg, dan vragen we om een identiteitsbewijs.',
  'consent.take_selfie_only': 'U maakt een selfie. Dit duurt een paar seconden.',
  'consent.take_clip': 'We nemen ook een paar seconden zonder geluid op terwijl u uw hoofd beweegt.',
  'consent.take_proof':
    'Houd een recente rekening of een bankafschrift bij de hand, op papier of als pdf, om uw adres aan te tonen.',
  'consent.take_wallet': 'U deelt gegevens van een digitaal ID in uw wallet.',
  'consent.or_wallet': 'U kunt ook een digitaal ID gebruiken.',
  'consent.private': '{business} controleert uw foto’s zelf. Ze gaan niet naar derden.',
  'consent.kept': {
    one: 'Uw foto’s en gegevens worden {count} dag na afloop van de controle verwijderd.',
    other: 'Uw foto’s en gegevens worden {count} dagen na afloop van de controle verwijderd.',
  },
  'consent.kept_age': {
    one: 'Uw foto’s worden verwijderd zodra er een beslissing is, of binnen {count} dag als u de controle niet afmaakt.',
    other:
      'Uw foto’s worden verwijderd zodra er een beslissing is, of binnen {count} dagen als u de controle niet afmaakt.',
  },
  'consent.may_be_kept': '{business} kan ze langer bewaren als de wet of fraudepreventie dat vereist.',
  'consent.monitor':
    'Daarna bewaart {business} je naam en geboortedatum om ze te vergelijken met sanctielijsten en soortgelijke lijsten, totdat je vraagt daarmee te stoppen.',
  'consent.text':
    '{business} mag de foto’s die ik verstuur verwerken, met inbegrip van biometrische metingen van mijn gezicht, om mijn identiteit of leeftijd te controleren en om fraude te voorkomen. De controles zijn automatisch en medewerkers van het bedrijf kunnen ze beoordelen. Ik kan mijn toestemming intrekken door contact op te nemen met {business}.',
  'consent.agree': 'Ik heb dit gelezen en ga akkoord',
  'consent.tick_first': 'Vink het vakje aan om verder te gaan.',
  'consent.changed': 'De tekst is gewijzigd. Lees deze opnieuw.',
  'consent.continue': 'Doorgaan',
  'consent.decline': 'Ik ga niet akkoord',
  'declined.title': 'Er zijn geen foto’s gemaakt',
  'declined.body':
    'Zonder uw toestemming kunnen we deze controle niet uitvoeren. Vraag {business} of het ook anders kan.',

  'document.title': 'Welk document wilt u gebruiken?',
  'document.body': 'Gebruik het origineel, geen kopie of afbeelding op een scherm.',
  'document.step_up':
    'Met alleen de selfie konden we uw leeftijd niet bevestigen. Een document geeft duidelijkheid.',
  'document.passport': 'Paspoort',
  'document.id_card': 'Identiteitskaart',
  'document.driver_license': 'Rijbewijs',
  'document.residence_permit': 'Verblijfsvergunning',
  'document.wallet': 'Digitaal ID gebruiken',
  'document.in_wallet': 'Uit de wallet op uw telefoon',
  'document.one_page': 'De pagina met uw foto',
  'document.two_sides': 'Voor- en achterkant',

  'photo.passport': 'Fotopagina van uw paspoort',
  'photo.document_front': 'Voorkant van uw kaart',
  'photo.document_back': 'Achterkant van uw kaart',
  'photo.selfie': 'Uw selfie',
  'photo.proof_of_address': 'Adresbewijs',
  'photo.motion': 'Uw hoofd bewegen',

  'camera.title_back': 'Draai de kaart nu om',
  'camera.title_selfie': 'Maak een selfie',
  'camera.starting': 'Sta de camera toe als uw browser dat vraagt',
  'camera.view': 'Livebeeld van de camera',
  'camera.shutter': 'Foto maken',
  'camera.torch': 'Zaklamp',
  'camera.switch': 'Camera wisselen',
  'camera.change_document': 'Ander document',

  'hint.place_document': 'Houd het document in het kader',
  'hint.place_face': 'Houd uw gezicht in het ovaal',
  'hint.turn_over': 'Laat de achterkant zien',
  'hint.too_dark': 'Te donker. Zoek meer licht',
  'hint.glare': 'Schittering. Kantel het iets',
  'hint.blurry': 'Wazig. Houd de camera stil',
  'hint.closer': 'Iets dichterbij',
  'hint.further': 'Iets verder weg',
  'hint.centre_face': 'Gezicht in het midden',
  'hint.one_person': 'Eén persoon in beeld',
  'hint.hold_still': 'Even stilhouden…',

  'turn.title': 'Volg de pijl met uw neus',
  'turn.start': 'Starten',
  'turn.ahead': 'Kijk in de camera',
  'turn.left': 'Draai uw hoofd naar links',
  'turn.right': 'Draai uw hoofd naar rechts',
  'turn.up': 'Kantel uw hoofd omhoog',
  'turn.down': 'Kantel uw hoofd omlaag',
  'turn.back': 'Goed. Nu terug naar het midden',
  'turn.again': 'We beginnen opnieuw. Kijk in de camera',
  'turn.used_up': 'We gaan verder zonder deze stap',
  'turn.too_slow': 'De tijd is om. Begin rustig opnieuw',
  'turn.cannot': 'Ik kan mijn hoofd niet bewegen',

  'proof.title': 'Voeg een adresbewijs toe',
  'proof.body':
    'Gebruik een energie- of waterrekening, een bankafschrift of een brief van de Belastingdienst of gemeente.',
  'proof.shows': 'Uw naam en woonadres staan erop',
  'proof.recent': 'Het is hoogstens {days} oud',
  'proof.formats': 'Een foto van de hele pagina, of een pdf van maximaal {pages} pagina’s.',
  'proof.take_photo': 'Foto maken',
  'proof.title_file': 'Dit bestand versturen?',
  'proof.use_file': 'Dit bestand gebruiken',
  'proof.title_again': 'Laten we het opnieuw proberen',
  'proof.title_old': 'Dit document is te oud',
  'proof.title_locked': 'Deze pdf is beveiligd',
  'proof.unsupported': 'We kunnen dit bestand niet openen. Gebruik een pdf of een foto.',

  'preview.title_document': 'Is elke regel leesbaar?',
  'preview.title_selfie': 'Is uw gezicht duidelijk?',
  'preview.use': 'Foto gebruiken',
  'preview.retake': 'Opnieuw',
  'preview.no_picture': 'Deze browser kan het bestand niet tonen, maar wij kunnen het wel lezen.',

  'fault.denied.title': 'Sta de camera toe om verder te gaan',
  'fault.denied.body': 'De camera is geblokkeerd voor deze pagina. Zo geeft u toegang:',
  'fault.steps.safari_ios':
    'Tik op het paginamenu in de adresbalk en dan op ‘Website-instellingen’. Zet ‘Camera’ op ‘Sta toe’.',
  'fault.steps.app_ios':
    'Open de app Instellingen, zoek deze browser in de lijst met apps en zet ‘Camera’ aan.',
  'fault.steps.chrome_android': 'Tik op het icoon naast het adres en dan op ‘Rechten’. Zet ‘Camera’ aan.',
  'fault.steps.samsung':
    'Open het menu en kies ‘Instellingen’, ‘Sites en downloads’, ‘Sitemachtigingen’. Sta ‘Camera’ toe voor deze site.',
  'fault.steps.chrome': 'Klik op het icoon naast het adres en zet ‘Camera’ aan.',
  'fault.steps.firefox':
    'Kies de doorgestreepte camera of het hangslot in de adresbalk en hef de blokkering op.',
  'fault.steps.safari':
    'Kies ‘Instellingen voor deze website’ in het Safari-menu. Zet ‘Camera’ op ‘Sta toe’.',
  'fault.steps.system':
    'Open de privacyinstellingen van uw apparaat en geef deze browser toegang tot de camera.',
  'fault.steps.then': 'Kom daarna terug en probeer het opnieuw.',
  'fault.busy.title': 'De camera is niet gestart',
  'fault.busy.body':
    'Misschien gebruikt een andere app de camera. Sluit videogesprekken en camera-apps en probeer het opnieuw.',
  'fault.not_found.title': 'Geen camera gevonden',
  'fault.not_found.body': 'Sluit een camera aan of ga verder op een apparaat met camera.',
  'fault.unsupported.title': 'Deze app kan de camera niet gebruiken',
  'fault.unsupported.body':
    'Open de controle in een browser zoals Safari of Chrome. Uw voortgang blijft bewaard.',
  'fault.insecure.title': 'Deze verbinding is niet veilig',
  'fault.insecure.body': 'Browsers staan de camera alleen toe via HTTPS. Meld dit bij {business}.',
  'fault.frame.title': 'Deze site geeft geen toegang tot de camera',
  'fault.frame.body':
    'De pagina waarin deze controle staat, laat de camera niet toe. In een eigen tabblad werkt het wel.',
  'fault.policy.title': 'De camera staat uit voor deze site',
  'fault.policy.body':
    'Dat komt door een instelling van de site, niet door uw instellingen. Meld dit bij {business}.',
  'fault.get_link': 'Link voor uw browser tonen',

  'handoff.title': 'Ga verder op uw telefoon',
  'handoff.body':
    'Richt de camera van uw telefoon op deze code. Houd deze pagina open: hier ziet u uw voortgang.',
  'handoff.title_choose': 'Kies een camera',
  'handoff.title_link': 'Ga ergens anders verder',
  'handoff.body_link':
    'Scan de code met een ander apparaat of kopieer de link naar een browser. Uw voortgang blijft bewaard.',
  'handoff.qr': 'QR-code met uw link',
  'handoff.link': 'Uw link',
  'handoff.copy': 'Link kopiëren',
  'handoff.copied': 'Link gekopieerd',
  'handoff.new_tab': 'Openen in nieuw tabblad',
  'handoff.use_this_camera': 'Deze camera gebruiken',
  'handoff.unreachable_title': 'Een telefoon kan deze link niet openen',
  'handoff.unreachable_body':
    'Deze server draait op localhost of heeft geen HTTPS. Wilt u een telefoon gebruiken, start de server dan met:',
  'handoff.email': 'Of ontvang de link per e-mail',
  'handoff.email_send': 'Versturen',
  'handoff.email_sent': 'Verstuurd. Open de e-mail op uw andere apparaat.',
  'handoff.email_refused': 'We konden niets naar dat adres versturen. Gebruik in plaats daarvan de link.',
  'following.title': 'Ga verder op het andere apparaat',
  'following.body': 'Houd deze pagina open. Het resultaat verschijnt hier.',
  'following.waiting': 'Nog niet ontvangen',
  'following.received': 'Ontvangen',
  'following.retake': 'Moet opnieuw',
  'following.take_back': 'Toch hier verdergaan',

  'sending.title': 'Uw foto’s worden verstuurd',
  'sending.progress': 'Voortgang van het versturen',
  'checking.title': 'Bezig met controleren',
  'checking.body': 'Dit duurt meestal een paar seconden. Houd deze pagina open.',

  'fix.title': 'Laten we die foto opnieuw maken',
  'fix.title_several': 'Laten we deze foto’s opnieuw maken',
  'fix.title_expired': 'Dit document is verlopen',
  'fix.free': 'Dit telt niet als poging.',
  'fix.retake': 'Foto opnieuw maken',
  'fix.keep_photo': 'Doorgaan met deze foto',
  'fix.other_document': 'Ander document gebruiken',
  'fix.no_other_document': 'Ik heb geen ander document',

  'problem.blurry': 'De foto is wazig. Houd de camera stil en laat deze even scherpstellen.',
  'problem.too_dark': 'De foto is te donker. Ga naar een plek met meer licht.',
  'problem.too_bright': 'De foto is te licht. Vermijd direct licht.',
  'problem.glare': 'Door schittering is een deel niet te zien. Kantel het document iets van het licht af.',
  'problem.no_face': 'We zagen geen gezicht. Kijk recht in de camera.',
  'problem.several_faces': 'Er staat meer dan één persoon op. Zorg dat alleen u in beeld bent.',
  'problem.face_too_small': 'Uw gezicht is te ver weg. Kom dichterbij tot het het ovaal vult.',
  'problem.face_too_close': 'Uw gezicht is te dichtbij. Houd de camera verder weg.',
  'problem.face_covered':
    'Uw neus of mond is bedekt. Doe uw mondkapje of sjaal af. Een hoofdbedekking mag op blijven.',
  'problem.sunglasses': 'We zien uw ogen niet. Zet uw zonnebril af. Een gewone bril mag op blijven.',
  'problem.face_lost':
    'We zijn uw gezicht uit beeld verloren. Houd het in het ovaal, bij goed licht. Een kleine draai is genoeg.',
  'problem.no_document': 'We zagen geen document. Zorg dat het helemaal in het kader past.',
  'problem.document_too_small': 'Het document is te ver weg. Kom dichterbij tot het het kader vult.',
  'problem.document_unreadable':
    'We konden het niet lezen. Leg het plat neer, met alle vier de hoeken in het kader.',
  'problem.field_hidden':
    'Een deel van de tekst is bedekt. Zorg dat er geen vingers of weerspiegelingen op zitten.',
  'problem.document_copy': 'Dit lijkt een kopie. Fotografeer het originele document, in kleur.',
  'problem.no_portrait': 'We konden uw pasfoto niet zien. Toon de kant met uw foto en bedek deze niet.',
  'problem.same_side': 'Op beide foto’s staat dezelfde kant. Draai de kaart om.',
  'problem.wrong_document_type':
    'Dit is niet het soort document dat u koos. Kies opnieuw of gebruik het gekozen document.',
  'problem.country_not_accepted':
    '{business} accepteert geen documenten uit dit land. Gebruik een ander document.',
  'problem.document_expired': 'Het is niet meer geldig, dus we kunnen het niet accepteren.',
  'problem.proof_unreadable':
    'We konden het niet lezen. Gebruik de originele pdf of een scherpe foto van de hele pagina.',
  'problem.proof_too_old': 'Gebruik een rekening, afschrift of brief van hoogstens {days} oud.',
  'problem.proof_undated':
    'We konden geen datum vinden. Gebruik de pagina met uw naam, uw adres en de datum.',
  'problem.not_live':
    'We konden niet bevestigen dat de foto live is gemaakt. Kijk in de camera, bij gelijkmatig licht en op armlengte.',
  'problem.turn_not_seen':
    'We konden de bewegingen niet volgen. Volg de pijl stap voor stap en ga steeds terug naar het midden.',
  'problem.moved_too_fast': 'Dat ging te snel voor de camera. Beweeg langzaam en vloeiend.',
  'problem.motion_not_live':
    'We konden niet bevestigen dat het live is opgenomen. Houd de camera stil en beweeg alleen uw hoofd.',
  'problem.motion_other_face':
    'We konden het niet aan uw selfie koppelen. Zorg dat u alleen in beeld bent, met niets voor uw gezicht.',
  'problem.motion_poor_light':
    'Het beeld was niet duidelijk genoeg. Veeg de lens schoon en kijk naar het licht, zonder raam of lamp achter u.',
  'problem.processing_error': 'Er ging bij ons iets mis. Onze excuses.',
  'problem.file_too_large': 'Het bestand is te groot. Gebruik een bestand kleiner dan 30 MB.',
  'problem.unsupported_media':
    'We kunnen dit bestand niet openen. Gebruik een foto in JPEG, PNG, WebP, AVIF of HEIC.',
  'problem.pdf_locked':
    'Er is een wachtwoord nodig. Gebruik een kopie zonder wachtwoord of een schermafbeelding van de eerste pagina.',
  'problem.too_many_pages':
    'Het heeft meer dan {pages} pagina’s. Stuur alleen de pagina met uw naam en adres.',
  'problem.image_too_small': 'De afbeelding is te klein om te lezen. Gebruik een grotere.',

  'outcome.approved.title': 'U bent geverifieerd',
  'outcome.approved.body': 'Bedankt. {business} heeft het resultaat ontvangen.',
  'outcome.review.title': 'We hebben uw foto’s ontvangen',
  'outcome.review.body': '{business} bekijkt ze nog wat beter. U hoeft verder niets te doen.',
  'outcome.declined.title': 'We konden u niet verifiëren',
  'outcome.declined.body': 'Denkt u dat dit niet klopt? Neem dan contact op met {business}.',
  'outcome.document_expired': 'Uw document is verlopen.',
  'outcome.age_under_minimum': 'U moet {age} jaar of ouder zijn.',
  'outcome.max_attempts_exceeded': 'U hebt geen pogingen meer.',
  'outcome.failed.title': 'Er ging bij ons iets mis',
  'outcome.failed.body': 'Het ligt niet aan u. Vraag {business} om een nieuwe link.',
  'outcome.earlier': 'Deze controle is al afgerond.',
  'outcome.close_page': 'U kunt deze pagina sluiten.',
  'outcome.first_device': 'U kunt teruggaan naar waar u bent begonnen.',
  'outcome.redirecting': 'We sturen u over een paar seconden terug.',
  'outcome.stay': 'Op deze pagina blijven',

  'closed.expired.title': 'Deze link is verlopen',
  'closed.expired.body': 'Voor uw veiligheid zijn links maar kort geldig. Vraag {business} om een nieuwe.',
  'closed.revoked.title': 'Deze controle is geannuleerd',
  'closed.revoked.body':
    '{business} heeft deze link ingetrokken. Neem contact op als u de verificatie nog nodig hebt.',
  'closed.in_use.title': 'Deze link is ergens anders in gebruik',
  'closed.in_use.body':
    'Ga verder in de browser waarin u bent begonnen of vraag {business} om een nieuwe link.',
  'closed.finished.title': 'Deze controle is al afgerond',
  'closed.finished.body': '{business} heeft het resultaat ontvangen. U hoeft hier niets meer te doen.',
  'closed.invalid.title': 'Deze link werkt niet',
  'closed.invalid.body': 'Controleer of u de hele link hebt gekopieerd of vraag om een nieuwe.',
  'closed.erased.title': 'Uw foto’s en gegevens zijn verwijderd',
  'closed.erased.body': 'Hebt u de controle nog nodig, vraag {business} dan om een nieuwe link.',
  'closed.withdrawn.title': 'Je toestemming is ingetrokken',
  'closed.withdrawn.body':
    'Je foto’s en gegevens worden verwijderd, tenzij {business} ze moet bewaren vanwege de wet of fraudepreventie.',
  'closed.too_many.title': 'Dat zijn te veel foto’s voor één controle',
  'closed.too_many.body': 'Vraag {business} een nieuwe controle te starten.',

  'withdraw.open': 'Toestemming intrekken',
  'withdraw.title': 'Uw toestemming intrekken?',
  'withdraw.body':
    'Hiermee stopt de controle en worden de foto’s en gegevens die u hebt verstuurd verwijderd. Dit kan niet ongedaan worden gemaakt.',
  'withdraw.body_kept':
    'Hiermee stopt de controle. Dit kan niet ongedaan worden gemaakt. Je foto’s en gegevens worden verwijderd, tenzij {business} ze moet bewaren vanwege de wet of fraudepreventie.',
  'withdraw.confirm': 'Intrekken en verwijderen',

  'email.body': 'Open deze link op een telefoon of op een computer met een camera.',
  'email.expiry': 'De link is alleen voor u en is geldig tot {time}.',
  'email.ignore': 'Als u deze e-mail niet verwachtte, kunt u deze negeren.',
};
