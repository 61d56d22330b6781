"""A small paper with ids that are easy to confuse, and ways to read files against it."""

import io
import zipfile
from pathlib import Path

from grader.bank.outline import ItemOutline, Outline, QuestionOutline
from grader.records.incoming import read_scripts

SAMPLES = Path(__file__).parent / "records" / "samples"
_ASKS = {"1b-iv": "Find the load per unit width.", "1b-iii.p2": "Find $p_2$."}
_IDS = [
    *("1a.v_C", "1b-i.V", "1b-ii", "1b-iii.p2", "1b-iii", "1b-iv", "2b-i.V0", "2b-i.module", "2b-iii.V"),
    *("2b-iii.v", "3d.hmin", "3d.ecc", "4b-i.theta_B", "5a", "6c.V"),
]
_ITEMS = tuple(ItemOutline(item, 2, _ASKS.get(item, "")) for item in _IDS)
OUTLINE = Outline("pads", "Pads and gears", (QuestionOutline("1", "Everything", _ITEMS),))


def save(folder, name, content):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def read(folder, name, content, **options):
    return read_scripts(OUTLINE, [save(folder, name, content)], **options)


def answers(intake):
    return {script.student: script.answers for script in intake.scripts}


def clean_answers(intake):
    """The answers, having checked that nothing was left out or doubted."""
    assert intake.left_out == []
    assert [script.doubts for script in intake.scripts if script.doubts] == []
    return answers(intake)


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def ods(cell, repeated=1):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    student, item, s001 = (
        f"<table:table-cell><text:p>{text}</text:p></table:table-cell>" for text in ("student", "5a", "s001")
    )
    padding = '<table:table-cell table:number-columns-repeated="16000"/>'
    content = f"""<office:document-content {spaces}>
      <style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style>
      <table:table table:name="One"><table:table-row>{student}{item}{padding}</table:table-row>
        <table:table-row table:number-rows-repeated="{repeated}">{s001}
          <table:table-cell {cell}</table:table-cell></table:table-row>
        <table:table-row table:number-rows-repeated="1048000">{padding}</table:table-row>
      </table:table></office:document-content>"""
    return zipped({"content.xml": content})
