"""Scripts from YAML and JSON: one script, a list of them, or several documents."""

from grader.errors import GraderError, did_you_mean
from grader.records.incoming.answers import Answers
from grader.records.incoming.cell_text import encoding_doubt, trimmed
from grader.records.incoming.decoding import Encoding
from grader.records.incoming.headings import IDENTITIES, role_of
from grader.records.incoming.intake import Attempt
from grader.records.incoming.job import Job, shortened
from grader.records.incoming.json_nodes import parse_json
from grader.records.incoming.nodes import Node, check_version, read_text
from grader.records.incoming.parts import add_parts
from grader.records.incoming.sheet import Reading
from grader.records.incoming.sources import Source
from grader.records.incoming.yaml_nodes import parse_yaml, split_documents

YAML_SUFFIXES = (".yaml", ".yml")
JSON_SUFFIXES = (".json", ".jsonl", ".ndjson")
_KEYS = ("format", "paper", "student", "seed", "answers", "scripts")


def read_documents(source: Source, job: Job) -> None:
    text, encoding = read_text(source, job.encoding)
    job.collector.notes += encoding.note(source.name)
    # Only a spreadsheet saves plain ASCII by dropping characters.
    reader = _Reader(source.name, job, encoding if encoding.guessed else Encoding())
    if source.suffix in JSON_SUFFIXES:
        for root in parse_json(source.name, text):
            reader.read(root)
    else:
        for line, document in split_documents(text):
            reader.read_yaml(line, document)
    if not reader.found:
        raise GraderError(f"{source.name}: holds no scripts")


class _Reader:
    def __init__(self, name: str, job: Job, encoding: Encoding) -> None:
        self._name, self._job, self._encoding = name, job, encoding
        # A document names only the items answered, so it stands for the whole paper.
        self._scope = frozenset(job.outline.items)
        self.found = False

    def read_yaml(self, line: int, document: str) -> None:
        try:
            root = parse_yaml(self._name, document, line, self._takes_text)
        except GraderError as error:
            self.found = True
            self._job.collector.left_out.append(str(error))
        else:
            if root:
                self.read(root)

    def _takes_text(self, key: str) -> bool:
        return key == "student" or bool(self._job.items_for(key))

    def read(self, node: Node) -> None:
        if node.entries is not None:
            for entry in node.entries:
                self.read(entry)
            return
        self.found = True
        with self._job.collector.leaving_out():
            fields = self._fields(node)
            check_version(self._name, fields, self._job.outline)
            if fields.get("simulated", Node()).value.lower() in ("yes", "true"):
                self._job.collector.simulated = True
            if "scripts" in fields and "student" not in fields:
                self.read(fields["scripts"])
            elif "columns" in fields and "answers" not in fields:
                self._job.collector.notes.append(f"{self._name}: passed over, as it is a mapping file")
            else:
                self._script(node.place(self._name), fields)

    def _fields(self, node: Node) -> dict[str, Node]:
        if node.pairs is None:
            raise GraderError(f"{node.place(self._name)}: is not a script, with `student:` and `answers:`")
        pairs = [
            (key.strip().lower() if key.strip().lower() in _KEYS else key, value) for key, value in node.pairs
        ]
        return Node(pairs=pairs).fields(self._name)

    def _script(self, place: str, fields: dict[str, Node]) -> None:
        roles = {key: None if self._job.items_for(key) else role_of(key) for key in fields}
        known = {role: fields[key] for key, role in roles.items() if role}
        chosen = self._job.mapping.student
        student = _id_text(fields.get(chosen or "") or known.get("student") or known.get("student_number"))
        if not student:
            hint = next(
                filter(None, (did_you_mean(key, ["student"]) for key in fields if not roles[key])), ""
            )
            raise GraderError(f"{place}: the script needs an id after `student:`{hint}")
        beside = {key: fields[key] for key in fields if not roles[key] and key not in (*_KEYS, chosen)}
        if "answers" not in fields and not any(map(self._job.items_for, beside)):
            raise GraderError(f"{place}: the script of `{student}` has no `answers:`")
        answers = self._answers(place, student, [*self._listed(fields.get("answers")), *beside.items()])
        identity = {role: text for role in IDENTITIES if (text := _id_text(known.get(role)))}
        script = answers.script(student, _id_text(fields.get("seed")))
        self._job.collector.attempts.append(Attempt(script, place, self._scope, identity))

    def _listed(self, answers: Node | None) -> list[tuple[str, Node]]:
        if answers is None or (answers.pairs is None and not answers.entries and not answers.value):
            return []
        groups = answers.entries or [answers]
        if any(group.pairs is None for group in groups):
            raise GraderError(
                f"{answers.place(self._name)}: `answers` needs an indented line `item: answer` for each "
                "item, with a space after the colon"
            )
        return [pair for group in groups for pair in group.fields(self._name).items()]

    def _answers(self, place: str, student: str, pairs: list[tuple[str, Node]]) -> Answers:
        answers, names = Answers(), self._job.names
        unknown = {}
        previous: tuple[str, ...] = ()
        for key, node in pairs:
            text = trimmed(node.text)
            items = self._job.items_for(key)
            if items is not None:
                add_parts(answers, items, Reading(text, node.doubt or encoding_doubt(text, self._encoding)))
            else:
                unknown[key] = node
                # In `{1a: 2,5}` the comma ends the answer, and `5` is left as a key with no value.
                if not text and previous and previous[0] in answers.texts:
                    answers.doubts[previous[0]] = f"`{key}` may belong to this answer, cut off at a comma"
            previous = items or ()
        if cause := names.wrong_paper(len(pairs) - len(unknown), list(unknown)):
            raise GraderError(f"{place}: the script of `{student}` {cause}")
        for key, node in unknown.items():
            message = f"{node.place(self._name)}: {shortened(key)} of `{student}` {names.why_not(key)}"
            self._job.collector.left_out.append(message)
            self._job.ask_for_mapping(key, [node.text])
        return answers


def _id_text(node: Node | None) -> str:
    if node is None or (not node.value and node.pairs is None and node.entries is None):
        return ""
    # An id in brackets or braces is a collection to YAML, and has only its text.
    return trimmed(node.value if node.doubt else node.text)
