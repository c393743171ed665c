"""What a route can learn from its request. Plain functions, since each FastAPI dependency costs time."""

from starlette.requests import HTTPConnection

from assistant.service import Service
from assistant.wording.language import language_of_tag
from knowledge.languages import Language


def service_of(request: HTTPConnection) -> Service:
    service: Service = request.app.state.service
    return service


def owner_of(request: HTTPConnection) -> str:
    """Whose conversations this request may touch. Set by `Access`, on guarded paths only."""
    owner: str = request.state.owner
    return owner


def language_of(request: HTTPConnection) -> Language:
    """The first of the client's languages that we speak."""
    tags = (choice.partition(";")[0] for choice in request.headers.get("accept-language", "").split(","))
    return next(filter(None, map(language_of_tag, tags)), "en")
