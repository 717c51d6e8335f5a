"""What the OpenAPI document says of all routes alike: the token, and how they fail."""

from typing import Any

from fastapi import FastAPI

_TEXT = {"type": "string"}
_ERROR = {
    "type": "object",
    "required": ["code", "message", "remedy", "problems", "exit_status"],
    "properties": {
        "code": _TEXT | {"description": "Never changes between releases."},
        "message": _TEXT,
        "remedy": _TEXT,
        "problems": {"type": "array", "items": {"type": "object"}, "description": "The faults in a file, by line."},
        "exit_status": {"type": "integer", "description": "That of the command line."},
    },
}
_FAILURE = {"type": "object", "required": ["error"], "properties": {"error": _ERROR}}
_FAILURES = {
    "400": "The request is wrong, or its object cannot be read.",
    "401": "The token is needed.",
    "403": "Not from this origin, under this host name or without the token.",
    "404": "There is no such thing.",
    "408": "The body came too slowly.",
    "409": "The view is not active.",
    "413": "The body is too large.",
    "422": "The answer is no.",
    "429": "A limit of the server is reached. Try again later.",
    "503": "The server lacks a program, an image or room, or is stopping.",
}


def complete(app: FastAPI, *, has_token: bool) -> None:
    """FastAPI alone would describe its own failures, which this server never gives."""
    plain = app.openapi

    def document() -> dict[str, Any]:
        made = plain()
        components = made["components"]
        for name in ("HTTPValidationError", "ValidationError"):
            components["schemas"].pop(name, None)
        components["schemas"]["Failure"] = _FAILURE
        content = {"application/json": {"schema": {"$ref": "#/components/schemas/Failure"}}}
        components["responses"] = {key: {"description": text, "content": content} for key, text in _FAILURES.items()}
        for methods in made["paths"].values():
            for operation in methods.values():
                operation["responses"] |= {key: {"$ref": f"#/components/responses/{key}"} for key in _FAILURES}
        if has_token:
            components["securitySchemes"] = {name: {"type": "http", "scheme": name} for name in ("bearer", "basic")}
            made["security"] = [{name: []} for name in components["securitySchemes"]]
            made["paths"]["/api/health"]["get"]["security"] = []
        return made

    app.openapi = document  # type: ignore[method-assign]
