CREATE TABLE "audit_entries" (
	"id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "audit_entries_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"action" text NOT NULL,
	"actor" jsonb NOT NULL,
	"target" text,
	"details" jsonb NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "alerts" (
	"id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "alerts_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"verification_id" text NOT NULL,
	"digest" text NOT NULL,
	"status" text NOT NULL,
	"hit" "bytea",
	"notes" "bytea",
	"reviewer" jsonb,
	"created_at" timestamp with time zone NOT NULL,
	"resolved_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "monitor_runs" (
	"watchlist_id" text PRIMARY KEY NOT NULL,
	"screened" text,
	"digests" text DEFAULT '' NOT NULL,
	"busy_until" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "monitored" (
	"verification_id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "monitored_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"types" text[] NOT NULL,
	"person" "bytea" NOT NULL,
	"cleared" text[] NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "operators" ADD COLUMN "sso_subject" text;--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "earlier" "bytea";--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "legal_hold_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "withdrawn_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "audit_entries" ADD CONSTRAINT "audit_entries_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "alerts" ADD CONSTRAINT "alerts_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "alerts" ADD CONSTRAINT "alerts_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "monitor_runs" ADD CONSTRAINT "monitor_runs_watchlist_id_watchlists_id_fk" FOREIGN KEY ("watchlist_id") REFERENCES "public"."watchlists"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "monitored" ADD CONSTRAINT "monitored_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "monitored" ADD CONSTRAINT "monitored_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "audit_entries_workspace_id_is_sandbox_sequence_index" ON "audit_entries" USING btree ("workspace_id","is_sandbox","sequence");--> statement-breakpoint
CREATE UNIQUE INDEX "alerts_verification_id_digest_index" ON "alerts" USING btree ("verification_id","digest");--> statement-breakpoint
CREATE INDEX "alerts_workspace_id_is_sandbox_status_sequence_index" ON "alerts" USING btree ("workspace_id","is_sandbox","status","sequence");--> statement-breakpoint
CREATE INDEX "monitored_workspace_id_is_sandbox_sequence_index" ON "monitored" USING btree ("workspace_id","is_sandbox","sequence");--> statement-breakpoint
ALTER TABLE "operators" ADD CONSTRAINT "operators_ssoSubject_unique" UNIQUE("sso_subject");