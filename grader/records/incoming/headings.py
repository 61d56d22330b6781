"""Headings that are not items: who the student is, and what else platforms put beside answers."""

import re
import unicodedata

IDENTITIES = (
    "name",
    "first_name",
    "last_name",
    "email",
    "id_number",
    "username",
    "canvas_id",
    "sis_id",
    "section",
)

MOODLE_RESPONSE = r"(?:response|antwort|réponse|respuesta)"
_PERSON = r"(student|candidate|exam|examination|matric|matriculation|registration|roll|university|learner)"
_NUMBER = r"(id|idnumber|number|no|nr|num|code|ref)"
# Each pattern is matched against a whole heading, in lower case and without spaces, accents or punctuation.
_ROLES = {
    "student": r"students?|candidate",
    "student_number": rf"{_PERSON}s?{_NUMBER}|matrikel(nummer|nr)|numeroetudiant|studentnummer|sid",
    "id_number": r"idnumber|idnummer|numerodidentification|numerodeid",
    "sis_id": r"sis(user)?id",
    "username": r"user(name|id)?|(sis)?login(id)?|netid|crsid|anmeldename|nomdutilisateur",
    "email": r"(student)?email(address|adresse)?|adressedecourriel|courriel|direcciondecorreo",
    "id": r"id|identifier",
    "name": r"(student|candidate|full)?name",
    "first_name": r"(first|given|fore)names?|vorname|prenom|nombre",
    "last_name": r"(last|sur|family)name|nachname|nom(defamille)?|apellidos?",
    "section": r"section(names?)?",
    "seed": r"seed",
    "paper": r"paper(id)?",
    "simulated": r"simulated",
    "attempt": r"attempt(number|no)?",
    "time": r"timestamp|started(on)?|starttime|submitted(at|on)?|begonnen(am)?|zeitstempel|horodateur|date",
    "status": r"status|state|etat|statut|estado",
    "item": r"(item|question|part)(id)?",
    "answer": r"(student)?(answer|response)",
    "aside": (
        r"completed|completiontime|lastmodifiedtime|duration|time(taken)?|elapsedtime|beendet|dauer"
        r"|(grade|bewertung|note|calificacion)\d*|(total|overall)?(score|points|marks?)|total|pending|outof"
        r"|n(in)?correct|numberof(in)?correct|noresponse|pointspossible|earnedpoints|itemtype"
        r"|section(sis)?ids?|rootaccount|department|institution|groups?|class|cohort|college|tutor|course"
        r"|(quiz)?feedback|comments?|notes|remarks?|marker|unnamed0|index|row|no|commencele|termine|duree"
        r"|tempsutilise|comenzado(el)?|finalizado|tiemporequerido|duracion"
    ),
}
_ROLE = re.compile("|".join(f"(?P<{role}>{pattern})" for role, pattern in _ROLES.items()))
_ASKS_FOR_ID = re.compile(rf"(please)?(whatis|enter|type|give)?your{_PERSON}{_NUMBER}(here)?")
ABOUT_AN_ANSWER = re.compile(
    r".*\[(score|feedback)\]|(points|feedback) - .*|(right answer|richtige antwort) \w+",
    re.IGNORECASE | re.DOTALL,
)


def squashed(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def role_of(heading: str) -> str | None:
    """What a column holds, if its heading is a well-known one. An `aside` is safe to pass over."""
    if ABOUT_AN_ANSWER.fullmatch(heading.strip()) or heading.strip() == "#":
        return "aside"
    words = squashed(re.sub(r"(?<=\w) *\([^()]*\)\W*$", "", heading[:200]).replace(" #", " number"))
    if known := _ROLE.fullmatch(words):
        return known.lastgroup
    return "student_number" if _ASKS_FOR_ID.fullmatch(words) else None
