CREATE TABLE "invitations" (
	"id" text PRIMARY KEY NOT NULL,
	"token_hash" text NOT NULL,
	"kind" text NOT NULL,
	"workspace_id" text NOT NULL,
	"email" text,
	"role" text NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "invitations_tokenHash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
CREATE TABLE "memberships" (
	"workspace_id" text NOT NULL,
	"operator_id" text NOT NULL,
	"role" text NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	CONSTRAINT "memberships_operator_id_workspace_id_pk" PRIMARY KEY("operator_id","workspace_id")
);
--> statement-breakpoint
CREATE TABLE "operator_accounts" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"account_id" text NOT NULL,
	"provider_id" text NOT NULL,
	"password" text,
	"access_token" text,
	"refresh_token" text,
	"id_token" text,
	"access_token_expires_at" timestamp with time zone,
	"refresh_token_expires_at" timestamp with time zone,
	"scope" text,
	"created_at" timestamp with time zone NOT NULL,
	"updated_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "operator_challenges" (
	"id" text PRIMARY KEY NOT NULL,
	"identifier" text NOT NULL,
	"value" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	"updated_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "operator_factors" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"secret" text NOT NULL,
	"backup_codes" text NOT NULL,
	"verified" boolean DEFAULT true,
	"failed_verification_count" integer DEFAULT 0,
	"locked_until" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "operator_sessions" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"token" text NOT NULL,
	"ip_address" text,
	"user_agent" text,
	"expires_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	"updated_at" timestamp with time zone NOT NULL,
	CONSTRAINT "operator_sessions_token_unique" UNIQUE("token")
);
--> statement-breakpoint
CREATE TABLE "operators" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"email" text NOT NULL,
	"email_verified" boolean DEFAULT false NOT NULL,
	"image" text,
	"two_factor_enabled" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	"updated_at" timestamp with time zone NOT NULL,
	CONSTRAINT "operators_email_unique" UNIQUE("email")
);
--> statement-breakpoint
ALTER TABLE "media" ADD COLUMN "text_layer" "bytea";--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "media_received" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "media_problems" text[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "search_terms" text[];--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "held_by" text;--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "held_until" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "installation" ADD COLUMN "sign_in_secret" "bytea";--> statement-breakpoint
ALTER TABLE "workspaces" ADD COLUMN "applied_settings" jsonb;--> statement-breakpoint
ALTER TABLE "workspaces" ADD COLUMN "own_consent" jsonb;--> statement-breakpoint
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_operator_id_operators_id_fk" FOREIGN KEY ("operator_id") REFERENCES "public"."operators"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "operator_accounts" ADD CONSTRAINT "operator_accounts_user_id_operators_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."operators"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "operator_factors" ADD CONSTRAINT "operator_factors_user_id_operators_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."operators"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "operator_sessions" ADD CONSTRAINT "operator_sessions_user_id_operators_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."operators"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "operator_accounts_user_id_index" ON "operator_accounts" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "operator_challenges_identifier_index" ON "operator_challenges" USING btree ("identifier");--> statement-breakpoint
CREATE INDEX "operator_factors_user_id_index" ON "operator_factors" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "operator_sessions_user_id_index" ON "operator_sessions" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "verifications_search_terms_index" ON "verifications" USING gin ("search_terms");--> statement-breakpoint
CREATE INDEX "verifications_unindexed" ON "verifications" USING btree ("id") WHERE "verifications"."search_terms" is null;--> statement-breakpoint
CREATE INDEX "verifications_workspace_id_is_sandbox_created_at_index" ON "verifications" USING btree ("workspace_id","is_sandbox","created_at");--> statement-breakpoint
CREATE INDEX "verifications_review_queue" ON "verifications" USING btree ("workspace_id","is_sandbox","submitted_at") WHERE "verifications"."status" = 'review';--> statement-breakpoint
UPDATE "verifications" SET "media_received" = "received"."types"
FROM (
	SELECT "verification_id", array_agg(DISTINCT "data"->>'type') AS "types"
	FROM "events" WHERE "type" = 'media_uploaded' GROUP BY "verification_id"
) AS "received"
WHERE "received"."verification_id" = "verifications"."id";
