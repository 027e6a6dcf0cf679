CREATE TABLE "age_tokens" (
	"id" text PRIMARY KEY NOT NULL,
	"verification_id" text NOT NULL,
	"revoked_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "events" (
	"id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "events_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"verification_id" text NOT NULL,
	"type" text NOT NULL,
	"actor" text NOT NULL,
	"data" jsonb NOT NULL,
	"personal_data" "bytea",
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "results" (
	"id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "results_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"verification_id" text NOT NULL,
	"attempt" integer NOT NULL,
	"status" text NOT NULL,
	"reason" text,
	"decided_by" text NOT NULL,
	"findings" jsonb NOT NULL,
	"extracted_data" "bytea",
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "reviews" (
	"id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "reviews_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"verification_id" text NOT NULL,
	"decision" text NOT NULL,
	"notes" "bytea",
	"check_ids" text[] NOT NULL,
	"reviewer" jsonb NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "idempotency_keys" (
	"id" text PRIMARY KEY NOT NULL,
	"request" text NOT NULL,
	"answer" "bytea",
	"verification_id" text,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "rate_counters" (
	"id" text PRIMARY KEY NOT NULL,
	"count" integer NOT NULL,
	"resets_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "blocklist_entries" (
	"id" text PRIMARY KEY NOT NULL,
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"type" text NOT NULL,
	"document_digest" text,
	"verification_id" text,
	"note" "bytea",
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "face_lists" (
	"workspace_id" text NOT NULL,
	"list" text NOT NULL,
	"revision" integer NOT NULL,
	CONSTRAINT "face_lists_workspace_id_list_pk" PRIMARY KEY("workspace_id","list")
);
--> statement-breakpoint
CREATE TABLE "faces" (
	"id" text PRIMARY KEY NOT NULL,
	"workspace_id" text NOT NULL,
	"list" text NOT NULL,
	"revision" integer NOT NULL,
	"model" text NOT NULL,
	"template" "bytea"
);
--> statement-breakpoint
CREATE TABLE "fingerprints" (
	"verification_id" text NOT NULL,
	"kind" text NOT NULL,
	"digest" text NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	CONSTRAINT "fingerprints_verification_id_kind_digest_pk" PRIMARY KEY("verification_id","kind","digest")
);
--> statement-breakpoint
CREATE TABLE "links" (
	"id" text PRIMARY KEY NOT NULL,
	"verification_id" text NOT NULL,
	"token_hash" text NOT NULL,
	"token" "bytea",
	"device_hash" text,
	"issuer_id" text,
	"issuer_device_hash" text,
	"created_at" timestamp with time zone NOT NULL,
	"opened_at" timestamp with time zone,
	"closed_at" timestamp with time zone,
	CONSTRAINT "links_tokenHash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
CREATE TABLE "media" (
	"id" text PRIMARY KEY NOT NULL,
	"verification_id" text NOT NULL,
	"type" text NOT NULL,
	"source" text,
	"challenge" jsonb,
	"digest" text NOT NULL,
	"width" integer NOT NULL,
	"height" integer NOT NULL,
	"analysis" text NOT NULL,
	"evidence" "bytea",
	"is_retake" boolean NOT NULL,
	"attempt" integer,
	"rejected_for" text,
	"created_at" timestamp with time zone NOT NULL,
	"replaced_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "verifications" (
	"id" text PRIMARY KEY NOT NULL,
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "verifications_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"created_via" text NOT NULL,
	"workflow" jsonb NOT NULL,
	"check_choices" jsonb,
	"status" text NOT NULL,
	"revision" integer DEFAULT 0 NOT NULL,
	"reason" text,
	"confidence" real,
	"decided_by" text,
	"document_type" text,
	"attempts_used" integer DEFAULT 0 NOT NULL,
	"upload_count" integer DEFAULT 0 NOT NULL,
	"consent_version" integer,
	"challenge" jsonb,
	"external_ref" text,
	"tags" text[] NOT NULL,
	"country" text,
	"locale" text,
	"data_key" "bytea",
	"details" "bytea",
	"webhook_url" "bytea",
	"email_sent" boolean DEFAULT false NOT NULL,
	"resends" integer DEFAULT 0 NOT NULL,
	"hand_off_emails" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	"opened_at" timestamp with time zone,
	"submitted_at" timestamp with time zone,
	"completed_at" timestamp with time zone,
	"redacted_at" timestamp with time zone,
	"link_expires_at" timestamp with time zone NOT NULL,
	"watches_link" boolean DEFAULT true NOT NULL,
	"due_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "deliveries" (
	"id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "deliveries_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"webhook_id" text NOT NULL,
	"verification_id" text,
	"payload" jsonb NOT NULL,
	"status" text NOT NULL,
	"tries" integer DEFAULT 0 NOT NULL,
	"attempts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"next_attempt_at" timestamp with time zone,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "webhooks" (
	"id" text PRIMARY KEY NOT NULL,
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"url" text,
	"events" text[],
	"secret" "bytea" NOT NULL,
	"previous_secret" "bytea",
	"previous_until" timestamp with time zone,
	"is_enabled" boolean DEFAULT true NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "api_keys" (
	"id" text PRIMARY KEY NOT NULL,
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"type" text NOT NULL,
	"name" text NOT NULL,
	"is_first" boolean DEFAULT false NOT NULL,
	"hash" text NOT NULL,
	"last_four" text NOT NULL,
	"signing_secret" "bytea",
	"workflow_id" text,
	"created_at" timestamp with time zone NOT NULL,
	"revoked_at" timestamp with time zone,
	CONSTRAINT "api_keys_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "consent_texts" (
	"workspace_id" text NOT NULL,
	"version" integer NOT NULL,
	"texts" jsonb NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	CONSTRAINT "consent_texts_workspace_id_version_pk" PRIMARY KEY("workspace_id","version")
);
--> statement-breakpoint
CREATE TABLE "installation" (
	"id" integer PRIMARY KEY DEFAULT 1 NOT NULL,
	"key_check" text NOT NULL,
	"signing_key" "bytea"
);
--> statement-breakpoint
CREATE TABLE "workflows" (
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"id" text NOT NULL,
	"definition" jsonb NOT NULL,
	CONSTRAINT "workflows_workspace_id_is_sandbox_id_pk" PRIMARY KEY("workspace_id","is_sandbox","id")
);
--> statement-breakpoint
CREATE TABLE "workspaces" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"color" text,
	"logo" text,
	"allowed_origins" text[] NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "age_tokens" ADD CONSTRAINT "age_tokens_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "events" ADD CONSTRAINT "events_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "results" ADD CONSTRAINT "results_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "blocklist_entries" ADD CONSTRAINT "blocklist_entries_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "face_lists" ADD CONSTRAINT "face_lists_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "faces" ADD CONSTRAINT "faces_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "fingerprints" ADD CONSTRAINT "fingerprints_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "links" ADD CONSTRAINT "links_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "media" ADD CONSTRAINT "media_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "verifications" ADD CONSTRAINT "verifications_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "deliveries" ADD CONSTRAINT "deliveries_webhook_id_webhooks_id_fk" FOREIGN KEY ("webhook_id") REFERENCES "public"."webhooks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "consent_texts" ADD CONSTRAINT "consent_texts_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "workflows" ADD CONSTRAINT "workflows_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "age_tokens_verification_id_index" ON "age_tokens" USING btree ("verification_id");--> statement-breakpoint
CREATE INDEX "events_verification_id_index" ON "events" USING btree ("verification_id");--> statement-breakpoint
CREATE INDEX "results_verification_id_index" ON "results" USING btree ("verification_id");--> statement-breakpoint
CREATE INDEX "reviews_verification_id_index" ON "reviews" USING btree ("verification_id");--> statement-breakpoint
CREATE INDEX "idempotency_keys_created_at_index" ON "idempotency_keys" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "idempotency_keys_verification_id_index" ON "idempotency_keys" USING btree ("verification_id");--> statement-breakpoint
CREATE INDEX "blocklist_entries_workspace_id_created_at_index" ON "blocklist_entries" USING btree ("workspace_id","created_at");--> statement-breakpoint
CREATE INDEX "blocklist_entries_document_digest_index" ON "blocklist_entries" USING btree ("document_digest");--> statement-breakpoint
CREATE INDEX "faces_workspace_id_list_revision_index" ON "faces" USING btree ("workspace_id","list","revision");--> statement-breakpoint
CREATE INDEX "fingerprints_digest_index" ON "fingerprints" USING btree ("digest");--> statement-breakpoint
CREATE INDEX "links_verification_id_index" ON "links" USING btree ("verification_id");--> statement-breakpoint
CREATE INDEX "media_verification_id_index" ON "media" USING btree ("verification_id");--> statement-breakpoint
CREATE UNIQUE INDEX "media_verification_id_type_index" ON "media" USING btree ("verification_id","type") WHERE "media"."replaced_at" is null;--> statement-breakpoint
CREATE INDEX "verifications_due_at_index" ON "verifications" USING btree ("due_at") WHERE "verifications"."due_at" is not null;--> statement-breakpoint
CREATE INDEX "verifications_link_expires_at_index" ON "verifications" USING btree ("link_expires_at") WHERE "verifications"."watches_link";--> statement-breakpoint
CREATE INDEX "verifications_workspace_id_external_ref_index" ON "verifications" USING btree ("workspace_id","external_ref");--> statement-breakpoint
CREATE INDEX "verifications_workspace_id_is_sandbox_sequence_index" ON "verifications" USING btree ("workspace_id","is_sandbox","sequence");--> statement-breakpoint
CREATE INDEX "verifications_workspace_id_is_sandbox_status_sequence_index" ON "verifications" USING btree ("workspace_id","is_sandbox","status","sequence");--> statement-breakpoint
CREATE INDEX "verifications_tags_index" ON "verifications" USING gin ("tags");--> statement-breakpoint
CREATE INDEX "deliveries_webhook_id_sequence_index" ON "deliveries" USING btree ("webhook_id","sequence");--> statement-breakpoint
CREATE INDEX "deliveries_created_at_index" ON "deliveries" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "deliveries_next_attempt_at_index" ON "deliveries" USING btree ("next_attempt_at") WHERE "deliveries"."next_attempt_at" is not null;--> statement-breakpoint
CREATE INDEX "webhooks_workspace_id_index" ON "webhooks" USING btree ("workspace_id");--> statement-breakpoint
CREATE UNIQUE INDEX "webhooks_workspace_id_is_sandbox_index" ON "webhooks" USING btree ("workspace_id","is_sandbox") WHERE "webhooks"."url" is null;