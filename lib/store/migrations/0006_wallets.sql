CREATE TABLE "request_certificates" (
	"id" text PRIMARY KEY NOT NULL,
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"contents" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "trust_roots" (
	"id" text PRIMARY KEY NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "trust_roots_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"workspace_id" text NOT NULL,
	"is_sandbox" boolean DEFAULT false NOT NULL,
	"fingerprint" text NOT NULL,
	"certificate" text NOT NULL,
	"kinds" text[] NOT NULL,
	"status_origins" text[] NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "wallet_requests" (
	"verification_id" text PRIMARY KEY NOT NULL,
	"id" text NOT NULL,
	"link_id" text NOT NULL,
	"device_hash" text NOT NULL,
	"state" text NOT NULL,
	"secrets" "bytea",
	"refusal" text,
	"wrong_codes" integer NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "wallet_requests_id_unique" UNIQUE("id")
);
--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "credential" "bytea";--> statement-breakpoint
ALTER TABLE "request_certificates" ADD CONSTRAINT "request_certificates_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "trust_roots" ADD CONSTRAINT "trust_roots_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "wallet_requests" ADD CONSTRAINT "wallet_requests_verification_id_verifications_id_fk" FOREIGN KEY ("verification_id") REFERENCES "public"."verifications"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "request_certificates_workspace_id_is_sandbox_index" ON "request_certificates" USING btree ("workspace_id","is_sandbox");--> statement-breakpoint
CREATE UNIQUE INDEX "trust_roots_workspace_id_is_sandbox_fingerprint_index" ON "trust_roots" USING btree ("workspace_id","is_sandbox","fingerprint");