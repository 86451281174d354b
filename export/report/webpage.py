"""A report as one HTML file, with no script and nothing to fetch."""

from html import escape

from ...model.core.messages import msg, render
from ..drawing.text_metrics import one_line
from ..render.pdf_svg import Page, svg_element
from .document import (
    INK,
    Banner,
    Part,
    Pictures,
    ReportDocument,
    ReportHeading,
    ReportTable,
    ReportText,
    Together,
    as_report_text,
)
from .pictures import COLOURS

_STYLE = """
body { font: 10pt/1.4 Arial, 'Liberation Sans', sans-serif; max-width: 182mm; margin: 1em auto;
  padding: 0 1em; color: #000; background: #fff; overflow-wrap: anywhere }
h1 { font-size: 16pt; margin: 1.6em 0 .4em; border-bottom: 1px solid #777; break-before: page }
header + h1 { break-before: auto; margin-top: .6em }
h2 { font-size: 11pt; margin: 1.2em 0 .3em; break-after: avoid }
h1, p, td { white-space: pre-wrap }
p { margin: .3em 0 }
header { position: sticky; top: 0; background: #fff; text-align: right; font-weight: bold }
table { border-collapse: collapse; width: 100%; table-layout: fixed; margin: .5em 0; font-size: 9pt }
th, td { border: 1px solid #aaa; padding: 2px 4px; text-align: left; vertical-align: top }
th { background: #eee }
tr, section, figure, .banner { break-inside: avoid }
.banner { border: 3px solid; padding: .5em 1em; margin: .6em 0 }
.banner strong { font-size: 15pt }
.banner p { color: #000 }
figure { display: flex; flex-wrap: wrap; justify-content: space-between; align-items: start;
  margin: .4em 0 1em }
svg { max-width: 100%; height: auto }
footer { margin-top: 2em; color: #555 }
@media print { header { position: static } }
""" + "".join(f".{tone} {{ color: {colour} }}\n" for tone, colour in INK.items())


def webpage(document: ReportDocument) -> str:
    """The whole file, in the document's language."""
    language = document.language
    links = ReportText(msg("Summary"), link="summary"), ReportText(msg("Findings"), link="findings")
    header = " · ".join(_element("span", content, language) for content in (document.verdict, *links))
    return "\n".join(
        (
            f'<!DOCTYPE html>\n<html lang="{escape(language)}">\n<head>\n<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{_text(document.title, language)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>",
            f"<header>{header}</header>",
            *(_part(part, language) for part in document.parts),
            f"<footer>{_text(document.footer, language)}</footer>\n</body>\n</html>\n",
        )
    )


def _text(text: str, language: str) -> str:
    return escape("\n".join(map(one_line, render(text, language).splitlines())))


def _element(tag: str, content: str | ReportText, language: str) -> str:
    text, tone, link = as_report_text(content)
    inner = f'<a href="#{escape(link)}">{_text(text, language)}</a>' if link else _text(text, language)
    classes = "" if tone == "plain" else f' class="{tone}"'
    return f"<{tag}{classes}>{inner}</{tag}>"


def _part(part: Part, language: str) -> str:
    match part:
        case ReportHeading(text, level, anchor):
            named = f' id="{escape(anchor)}"' if anchor else ""
            return f"<h{level}{named}>{_text(text, language)}</h{level}>"
        case ReportText():
            return _element("p", part, language)
        case Banner(title, lines, tone):
            paragraphs = "".join(_element("p", line, language) for line in lines)
            return f'<div class="banner {tone}">{_element("strong", title, language)}{paragraphs}</div>'
        case ReportTable(columns, rows, row_mm):
            total, tall = sum(share for _, share in columns), f' style="height:{row_mm:g}mm"' * bool(row_mm)
            head = "".join(
                f'<th style="width:{share / total:.1%}">{_text(title, language)}</th>'
                for title, share in columns
            )
            body = (
                f"<tr{tall}>{''.join(_element('td', cell, language) for cell in row)}</tr>" for row in rows
            )
            return "\n".join((f"<table><thead><tr>{head}</tr></thead><tbody>", *body, "</tbody></table>"))
        case Pictures(pictures):
            pages = (Page(p.title, p.width_mm, p.height_mm, p.drawing, COLOURS) for p in pictures)
            return f"<figure>{''.join(map(svg_element, pages))}</figure>"
        case Together(parts):
            return "\n".join(("<section>", *(_part(each, language) for each in parts), "</section>"))
