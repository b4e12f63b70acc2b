"""Pages read as a browser would read them, with no browser."""

from lxml import html


class Page:
    def __init__(self, client, address, status=200):
        response = client.get(address, follow_redirects=True)
        assert response.status_code == status, address
        self.client, self.address = client, response.request.full_path.rstrip("?")
        self.tree = html.fromstring(response.text)

    def texts(self, path):
        return [" ".join(each.text_content().split()) for each in self.tree.xpath(path)]

    @property
    def heading(self):
        return self.texts("//h1")[0]

    @property
    def main(self):
        return self.texts("//main")[0]

    def links(self, text):
        return self.tree.xpath("//a[normalize-space() = $text]/@href", text=text)

    def follow(self, text):
        return Page(self.client, self.links(text)[0])
