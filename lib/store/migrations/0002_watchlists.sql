CREATE TABLE "watchlist_pages" (
	"version_id" text NOT NULL,
	"number" integer NOT NULL,
	"names" "bytea" NOT NULL,
	"entries" "bytea" NOT NULL,
	CONSTRAINT "watchlist_pages_version_id_number_pk" PRIMARY KEY("version_id","number")
);
--> statement-breakpoint
CREATE TABLE "watchlist_versions" (
	"id" text PRIMARY KEY NOT NULL,
	"keep_until" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "watchlists" (
	"id" text PRIMARY KEY NOT NULL,
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"name" text NOT NULL,
	"type" text NOT NULL,
	"version_id" text,
	"contents" jsonb,
	"imported_at" timestamp with time zone,
	"urls" "bytea",
	"read_options" jsonb NOT NULL,
	"refresh_hours" integer,
	"next_refresh_at" timestamp with time zone,
	"is_refreshing" boolean DEFAULT false NOT NULL,
	"last_error" jsonb,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "results" ADD COLUMN "watchlist_hits" "bytea";--> statement-breakpoint
ALTER TABLE "watchlist_pages" ADD CONSTRAINT "watchlist_pages_version_id_watchlist_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."watchlist_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "watchlists" ADD CONSTRAINT "watchlists_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "watchlists" ADD CONSTRAINT "watchlists_version_id_watchlist_versions_id_fk" FOREIGN KEY ("version_id") REFERENCES "public"."watchlist_versions"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "watchlists_workspace_id_created_at_index" ON "watchlists" USING btree ("workspace_id","created_at");