"""What Prometheus can scrape. No label takes its value from a request's own text."""

from prometheus_client import Counter, Gauge, Histogram

from assistant.answer import Answer

REQUEST_SECONDS = Histogram("sitecalc_request_seconds", "HTTP requests", ["route", "status"])
ANSWERS = Counter("sitecalc_answers", "Answers given", ["channel", "status", "planner", "language"])
MODEL_TOKENS = Counter("sitecalc_model_tokens", "Tokens sent to and received from the model", ["direction"])
STORAGE_ERRORS = Counter("sitecalc_storage_errors", "Transactions that the database refused", ["trouble"])
JOBS = Counter("sitecalc_jobs", "Attempts at the bots' jobs", ["queue", "outcome"])
QUEUED = Gauge("sitecalc_queued", "Jobs in the shared queues", ["queue", "state"])
OLDEST_SECONDS = Gauge("sitecalc_oldest_pending_seconds", "Age of the oldest unfinished job", ["queue"])


def count_answer(answer: Answer, channel: str) -> None:
    ANSWERS.labels(channel, answer.status, answer.planner, answer.language).inc()
    if answer.usage.model_calls:
        MODEL_TOKENS.labels("input").inc(answer.usage.input_tokens)
        MODEL_TOKENS.labels("output").inc(answer.usage.output_tokens)
