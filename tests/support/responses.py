"""What a response shows in the main part of its page."""

import lxml.html


def main_of(response):
    return lxml.html.fromstring(response.text).find(".//main")


def words(element):
    return " ".join(element.text_content().split())


def text_of(response):
    return words(main_of(response))


def rows_of(response, table=0):
    """The cells of each row but the first."""
    rows = main_of(response).findall(".//table")[table].findall(".//tr")
    return [list(map(words, row)) for row in rows[1:]]
