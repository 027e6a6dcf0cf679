ALTER TABLE "media" ADD COLUMN "frames" jsonb;--> statement-breakpoint
ALTER TABLE "verifications" ADD COLUMN "challenge_count" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "workspaces" ADD COLUMN "live_workflow_id" text DEFAULT 'kyc' NOT NULL;--> statement-breakpoint
ALTER TABLE "workspaces" ADD COLUMN "test_workflow_id" text DEFAULT 'kyc' NOT NULL;