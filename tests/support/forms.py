"""The dictionary's forms, filled in and sent as a browser without JavaScript does."""

from io import BytesIO

from lxml import html
from werkzeug.datastructures import MultiDict

DICTIONARY = "/admin/dictionary"


class Page:
    def __init__(self, client, response):
        self.client, self.status = client, response.status_code
        self.address = response.request.full_path
        self.document = html.fromstring(response.text)

    @classmethod
    def at(cls, client, address):
        return cls(client, client.get(DICTIONARY + address, follow_redirects=True))

    @property
    def text(self):
        return " ".join(" ".join(self.document.find(".//main").itertext()).split())

    def control(self, label):
        [found] = self.document.xpath("//main//*[@aria-label=$l or @name=$l]", l=label)
        return found

    def follow(self, text):
        link = self.document.xpath("//main//a[starts-with(normalize-space(), $t)]", t=text)[0]
        return Page(self.client, self.client.get(link.get("href"), follow_redirects=True))

    def press(self, label, values=None):
        """`values` are by label or name; bytes are a file."""
        named = "//main//button[normalize-space()=$l or @aria-label=$l]"
        button = self.document.xpath(named, l=label)[0]
        form = next(button.iterancestors("form"))
        data = MultiDict(form.form_values())
        for area in form.iter("textarea"):
            data[area.name] = area.value.removeprefix("\n").replace("\n", "\r\n")
        for key, value in (values or {}).items():
            is_a_file = isinstance(value, bytes)
            data[self.control(key).name] = (BytesIO(value), "list.txt") if is_a_file else value
        if button.get("name"):
            data[button.get("name")] = button.get("value", "")
        address = form.get("action", "").partition("#")[0] or self.address
        if form.method == "GET":
            return Page(self.client, self.client.get(address.partition("?")[0], query_string=data))
        return Page(self.client, self.client.post(address, data=data, follow_redirects=True))

    def save(self, values=None):
        return self.press("Save in the draft", values)
