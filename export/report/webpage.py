"""A report as one HTML file, with no script and nothing to fetch."""

from html import escape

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
    return "\n".join(
        (
            '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{_text(document.title)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>",
            f'<header>{_words("span", document.standing)} · <a href="#summary">Summary</a> · '
            '<a href="#findings">Findings</a></header>',
            *map(_part, document.parts),
            f"<footer>{_text(document.footer)}</footer>\n</body>\n</html>\n",
        )
    )


def _text(text: str) -> str:
    return escape("\n".join(map(one_line, text.splitlines())))


def _words(tag: str, content: ReportText) -> str:
    text = (
        f'<a href="#{escape(content.link)}">{_text(content.text)}</a>'
        if content.link
        else _text(content.text)
    )
    tone = "" if content.tone == "plain" else f' class="{content.tone}"'
    return f"<{tag}{tone}>{text}</{tag}>"


def _part(part: Part) -> str:
    match part:
        case ReportHeading(text, level, anchor):
            named = f' id="{escape(anchor)}"' if anchor else ""
            return f"<h{level}{named}>{_text(text)}</h{level}>"
        case ReportText():
            return _words("p", part)
        case Banner(title, lines, tone):
            content = "".join(f"<p>{_text(line)}</p>" for line in lines)
            return f'<div class="banner {tone}"><strong>{_text(title)}</strong>{content}</div>'
        case ReportTable(columns, rows, row_mm):
            whole, tall = sum(share for _, share in columns), f' style="height:{row_mm:g}mm"' * bool(row_mm)
            head = "".join(f'<th style="width:{share / whole:.1%}">{_text(t)}</th>' for t, share in columns)
            body = (
                f"<tr{tall}>{''.join(_words('td', as_report_text(cell)) for cell in row)}</tr>"
                for row in rows
            )
            return "\n".join((f"<table><thead><tr>{head}</tr></thead><tbody>", *body, "</tbody></table>"))
        case Pictures(pictures):
            pages = (Page(p.title, p.width_mm, p.height_mm, p.drawing, COLOURS) for p in pictures)
            return f"<figure>{''.join(map(svg_element, pages))}</figure>"
        case Together(parts):
            return "\n".join(("<section>", *map(_part, parts), "</section>"))
