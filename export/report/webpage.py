"""A report as one HTML file, with no script and nothing to fetch."""

import re
from html import escape

from ...model.core.messages import msg, render
from ..drawing.text_metrics import one_line
from ..render.pdf_svg import Page, svg_element
from .document import (
    INK,
    LONGEST_WORD,
    Banner,
    OnePage,
    Part,
    Pictures,
    ReportDocument,
    ReportHeading,
    ReportTable,
    ReportText,
    Together,
    as_report_text,
)
from .fitting import fitted
from .pictures import COLOURS

# A table takes the width that its words need, and scrolls in a window that is too narrow for that.
# In print the sizes are those of `flowables.py`, which has measured each page.
_STYLE = """
body { font: 10pt/1.4 Arial, 'Liberation Sans', sans-serif; max-width: 215mm; margin: 1em auto;
  padding: 0 1em; color: #000; background: #fff; overflow-wrap: break-word }
h1 { font-size: 16pt; margin: 1.6em 0 .4em; border-bottom: 1px solid #777; break-before: page;
  scroll-margin-top: 3em }
header + h1 { break-before: auto; margin-top: .6em }
h2 { font-size: 11pt; margin: 1.2em 0 .3em; break-after: avoid; scroll-margin-top: 3em }
h1, p, td { white-space: pre-wrap }
p { margin: .3em 0 }
header { position: sticky; top: 0; background: #fff; text-align: right; font-weight: bold }
table { border-collapse: collapse; width: 100%; font-size: 9pt }
th, td { border: 1px solid #aaa; padding: 2px 4px; text-align: left; vertical-align: top }
th { background: #eee }
.long { overflow-wrap: anywhere }
.table { margin: .5em 0 }
tr, section, figure, .banner { break-inside: avoid }
.banner { border: 3px solid; padding: .5em 1em; margin: .6em 0 }
.banner strong { font-size: 15pt }
.banner p { color: #000 }
figure { display: flex; justify-content: space-between; align-items: start; margin: .4em 0 1em }
svg { flex: none }
footer { margin-top: 2em; color: #555 }
@media screen {
  .table, figure { overflow-x: auto }
  figure { flex-wrap: wrap; justify-content: space-around }
  table { min-width: 125mm }
}
@page { size: A4; margin: 10mm 12mm 10mm 18mm }
@page A3 { size: A3 }
@media print {
  body { max-width: none; margin: 0; padding: 0; font-size: 8.4pt; line-height: 1.3 }
  header { position: static }
  h1 { margin-top: 0 }
  table { font-size: 7.6pt }
  th { font-weight: normal }
  footer { margin: 0; font-size: 7.6pt }
  article { break-before: page; zoom: var(--scale); font-size: 7.6pt; line-height: 1.2 }
  article.A3 { page: A3 }
  article h1 { break-before: auto; font-size: 15pt; margin: 0 0 1mm }
  article h2 { font-size: 9.5pt; margin: 1.8mm 0 .6mm }
  article p { margin: 0 0 .8mm }
  article th, article td { padding: .25mm .9mm }
  article .table, article .banner { margin: 1mm 0 1.5mm }
  article .banner { padding: .5mm 1.5mm }
  article .banner strong { font-size: 11.5pt }
  article .banner p, article figure { margin: 0 0 .5mm }
}
""" + "".join(f".{tone} {{ color: {colour} }}\n" for tone, colour in INK.items())
_WIDEST_FONT = 1.18  # DejaVu Sans, which a browser may fall back on, over the font that is measured.
_LONG_WORD = re.compile(rf"(\S{{{LONGEST_WORD + 1},}})")


def webpage(document: ReportDocument) -> str:
    """The whole file, in the document's language."""
    language = document.language
    links = ReportText(msg("Summary"), link="summary"), ReportText(msg("Findings"), link="findings")
    header = " · ".join(_element("span", content, language) for content in (document.verdict, *links))
    title = escape(one_line(render(document.title, language)))
    return "\n".join(
        (
            f'<!DOCTYPE html>\n<html lang="{escape(language)}">\n<head>\n<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{title}</title>\n<style>{_STYLE}</style>\n</head>\n<body>",
            f"<header>{header}</header>",
            *(_part(part, language) for part in document.parts),
            f"<footer>{_text(document.footer, language)}</footer>\n</body>\n</html>\n",
        )
    )


def _text(text: str, language: str) -> str:
    """Only a word that is too long for any column may break."""
    pieces = _LONG_WORD.split("\n".join(map(one_line, render(text, language).splitlines())))
    return "".join(
        f'<span class="long">{escape(piece)}</span>' if index % 2 else escape(piece)
        for index, piece in enumerate(pieces)
    )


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
            start = f'<div class="table"><table><thead><tr>{head}</tr></thead><tbody>'
            return "\n".join((start, *body, "</tbody></table></div>"))
        case Pictures(pictures):
            pages = (Page(p.title, p.width_mm, p.height_mm, p.drawing, COLOURS) for p in pictures)
            return f"<figure>{''.join(map(svg_element, pages))}</figure>"
        case Together(parts):
            return "\n".join(("<section>", *(_part(each, language) for each in parts), "</section>"))
        case OnePage(parts):
            paper, scale, *_ = fitted(part, language, _WIDEST_FONT) or ("A4", 1.0)
            start = f'<article class="{paper}" style="--scale:{scale:g}">'
            return "\n".join((start, *(_part(each, language) for each in parts), "</article>"))
