"""The bots: webhook or poll → inbox → dialogue → outbox → messenger."""
