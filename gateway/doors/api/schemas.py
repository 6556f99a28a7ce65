"""JSON Schemas of the API's bodies. A test holds real responses to them."""

from typing import Any

from profiles.authorities import KINDS

Schema = dict[str, Any]

TEXT: Schema = {"type": "string"}
COUNT: Schema = {"type": "integer", "minimum": 0}
NUMBER: Schema = {"type": "number"}
FLAG: Schema = {"type": "boolean"}


def ref(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def array(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def table(values: Schema) -> Schema:
    return {"type": "object", "additionalProperties": values}


def nullable(schema: Schema, description: str = "") -> Schema:
    return said(schema | {"type": [schema["type"], "null"]}, description)


def said(schema: Schema, description: str) -> Schema:
    return schema | {"description": description} if description else schema


def choice(*values: str) -> Schema:
    return {"type": "string", "enum": list(values)}


def shape(optional: dict[str, Schema] | None = None, **required: Schema) -> Schema:
    return {"type": "object", "required": list(required), "properties": required | (optional or {})}


TEXTS = array(TEXT)
_LABEL = shape(zh=TEXT, en=TEXT)
_YEARS = array({"type": ["integer", "null"]}) | {"minItems": 2, "maxItems": 2}
_SUMMARY: dict[str, Any] = {
    "repository": TEXT,
    "id": TEXT,
    "title": TEXT,
    "creators": said(TEXTS, "The creators' names, without their dynasties, places and roles."),
    "date": nullable(TEXT, "The date of making, as written."),
    "years": nullable(_YEARS, "First and last year. An open end is null; 221 BCE is -221."),
    "dc": said(table(TEXTS), "Every public value, under its Dublin Core element."),
    "url": nullable(TEXT, "The holder's own page."),
    "thumbnail": nullable(TEXT),
}

SCHEMAS: dict[str, Schema] = {
    "Problem": shape({"code": TEXT}, type=TEXT, title=TEXT, status=COUNT, detail=TEXT),
    "Highlight": said(
        shape(element=TEXT, index=COUNT, start=COUNT, end=COUNT),
        "Code points start to end of dc[element][index].",
    ),
    "Hit": shape(
        {
            "explain": said(
                array(
                    shape({"text": TEXT, "field": TEXT, "match": TEXT}, reason=TEXT, points=NUMBER)
                ),
                "With explain: the parts whose sum is the score.",
            )
        },
        **_SUMMARY,
        score=NUMBER,
        highlights=array(ref("Highlight")),
        also=said(
            array(shape(repository=TEXT, id=TEXT, url=nullable(TEXT))),
            "Other repositories' records of the same object.",
        ),
    ),
    "Expansion": shape(
        term=TEXT,
        authorities=array(shape(id=TEXT, kind=choice(*KINDS), name=TEXT)),
        searched=said(TEXTS, "The other names that were searched."),
        offered=said(array(shape(relation=TEXT, name=TEXT)), "Names that were not searched."),
    ),
    "Status": shape(
        {
            "message": said(TEXT, "Why it did not answer."),
            "notice": said(TEXT, "What its answer leaves out."),
            "partial": said(FLAG, "It searched only some of its records."),
            "sample": said(
                shape(records=COUNT, of=COUNT, limited=array(choice("facets", "filters", "sort"))),
                "What covers only the first records of a live target's matches.",
            ),
        },
        id=TEXT,
        status=choice("ok", "timeout", "error", "unsupported"),
        total=COUNT,
        took_ms=NUMBER,
    ),
    "Results": shape(
        total=COUNT,
        partial=said(FLAG, "Whether a repository did not answer, or only in part."),
        took_ms=NUMBER,
        hits=array(ref("Hit")),
        facets=table(array(shape(value=TEXT, count=COUNT))),
        expansions=array(ref("Expansion")),
        repositories=array(ref("Status")),
        next_cursor=nullable(TEXT, "The cursor of the next page, if there is one."),
    ),
    "Event": {
        "allOf": [
            ref("Results"),
            shape(pending=said(TEXTS, "The repositories still awaited; none in the last event.")),
        ]
    },
    "Field": shape(
        path=TEXT,
        element=TEXT,
        qualifiers=TEXTS,
        value=TEXT,
        language=nullable(TEXT),
        scheme=nullable(TEXT),
        group=said(array(COUNT), "The occurrence of each enclosing element on the path."),
        label=_LABEL,
        brief=FLAG,
        detail=FLAG,
    ),
    "Record": shape(**_SUMMARY, structure=TEXT, fields=array(ref("Field")), pictures=TEXTS),
    "Repositories": shape(
        repositories=array(
            shape(
                id=TEXT,
                name=TEXT,
                description=TEXT,
                connector=TEXT,
                records=nullable(COUNT),
                updated=nullable(TEXT),
                abilities=TEXTS,
                status=choice("ok", "error"),
                message=TEXT,
            )
        )
    ),
    "AccessPoints": shape(
        access_points=array(
            shape(
                name=TEXT,
                label=_LABEL,
                also=TEXTS,
                paths=table(NUMBER),
                cql=TEXTS,
                bib1=array(COUNT),
            )
        ),
        facets=array(shape(name=TEXT, label=_LABEL)),
    ),
    "Suggestions": shape(suggestions=array(shape(value=TEXT, kind=TEXT, count=nullable(COUNT)))),
    "Authority": shape(
        id=TEXT,
        kind=choice(*KINDS),
        name=TEXT,
        aliases=TEXTS,
        broader=TEXTS,
        narrower=TEXTS,
        related=TEXTS,
        dynasty=TEXT,
        dates=TEXT,
        note=TEXT,
        details=array(shape(key=TEXT, value=TEXT)),
        sources=TEXTS,
    ),
    "Authorities": shape(total=COUNT, authorities=array(ref("Authority"))),
}
