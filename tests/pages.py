"""Reads a page as its reader sees it."""

from html.parser import HTMLParser


class Page(HTMLParser):
    """`text` is the visible text with its spaces tidied; `tags` are (name, attributes) pairs."""

    def __init__(self, html):
        super().__init__()
        self.tags, self._pieces = [], []
        self.feed(html)
        self.text = " ".join("".join(self._pieces).split())

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        if self.lasttag != "style" or self.cdata_elem is None:
            self._pieces.append(data)

    def named(self, name):
        return [attributes for tag, attributes in self.tags if tag == name]
