"""What headings and names mean in English, Ukrainian and Russian."""

import re
import unicodedata
from functools import lru_cache


def words(text: str) -> str:
    """In lower case, with single spaces between them: `popData2018` is `pop data 2018`."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z\d])", " ", unicodedata.normalize("NFKC", text[:200]))
    return " ".join(re.findall(r"[^\W_]+|%", text.casefold().replace("ё", "е")))


def _any(pattern: str) -> re.Pattern[str]:
    """Matches at the start of a word."""
    return re.compile(rf"(?<!\w)(?:{pattern})")


_RATE = _any(
    r"per (?!day|week)|%|percent|pct|rates?\b|ratio|share|smooth|average|avg|mean\b|median"
    r"|rolling|index|densit|100 ?(k|000)|1 ?m\b|million|на (1|млн|тис|тыс|мил|міл)"
    r"|відсот|процент|середн|средн|доля|частка"
    r"|летальн|смертн[оі]ст|сглаж|згладж"
)
_NEW = _any(
    r"new|daily|weekly|today|inciden|increase|per day|per week|нов[иіыа]|за (день|добу|сутки|тиждень|неделю)"
    r"|прир[іо]ст|щоден|ежеднев|добов|суточн"
)
_CUMULATIVE = _any(r"cum|total|so far|to date|всього|усього|всего|загал|накоп|нарост|нараст|сумар|суммар|общ")
_CURRENT = _any(r"current|active|prevalen|in bed|icu\b|occup|зараз\b|сейчас")
# Other things that are counted, and parts of a measure.
_OTHER = _any(
    r"test|suspect|probable|excess|icu\b|intensive|beds?\b|admi[st]|discharg|(fe)?male|fully"
    r"|people vacc|booster|\d+ days?|change|тест|підозр|подозр|реанім|реаним"
)
_MEASURES = {
    "deaths": _any(r"death|dead\b|died|deceased|fatalit|смерт|помер|умер|летал"),
    "recovered": _any(r"recover|cured|healed|одуж|выздор|вилік|вылеч"),
    "hospital": _any(r"hosp|inpatient|госпітал|госпитал|в больниц|[ву] лікарн|стаціонар|стационар"),
    "active": _any(
        r"active|current(ly)? (ill|infected|cases|positive)|ill\b|sick|^prevalence$|актив|хворі|боле[юе]т"
    ),
    "doses": _any(r"doses?\b|vaccinat|доз|щеплен|вакцин|привив"),
    "cases": _any(
        r"cases?\b|confirm|infected|infections|positives?\b|incidence$|випад|случа|зараж|захвор|заболе|підтвер"
        r"|подтвер|інфік|инфиц|виявлен|выявлен"
    ),
}
_LABELS = {
    "latitude": _any(r"lat$|latitude|широта"),
    "longitude": _any(r"(lon|long|lng)$|longitude|довгота|долгота"),
    "population": _any(r"population|pop\b|inhabitants|населення$|население|населения$|жител|мешканц"),
    "code": _any(r"iso\b(?! week)|cod(e|ice|igo)\b|u?id$|geoid|fips|key$|код"),
    "date": _any(
        r"date|day$|days$|week\b|time$|timestamp|^t$|year$|month$|дата|день|доба|тижд|недел|рік$|год$|місяць|месяц"
    ),
    "country": _any(r"countr|nation$|країн|стран|держав"),
    "province": _any(r"provinc|state\b|oblast|област|суб ?[ъє]|штат|провінц|провинц"),
    "district": _any(r"county|district|admin 2|city|sub ?region|municipal|район|місто|город|округ"),
    "wider": _any(r"who region|continent|континент"),
    "region": _any(
        r"region|location|area\b|place|territor|entity|name\b|регіон|регион|назва|територ|территор"
    ),
    "group": _any(r"age\b|sex$|gender|group$|вік\b|віков|возраст|стать$|пол$|груп"),
}
_TOTAL = re.compile(
    r"(grand )?totale?s?|all( (ages|regions|groups|countries|areas|persons))?|overall|both( sexes)?|sum|world"
    r"|worldwide|global|national|всього|усього|разом|загалом|вс[іе]|усі|всего|итого|світ|мир|весь (світ|мир)"
)


@lru_cache(4096)
def heading_role(heading: str) -> str | None:
    """A measure, "other", or a key of `_LABELS`. Whether counts are new is for `stated_counting`."""
    text = words(heading)
    if _RATE.search(text):
        return "other"
    if re.match(r"date\b|дата\b", text):
        return "date"
    if _OTHER.search(text):
        return "other"
    return next((role for role, pattern in (_MEASURES | _LABELS).items() if pattern.search(text)), None)


def named_measure(text: str) -> str | None:
    """The one measure that a file's name or a title speaks of."""
    found = [measure for measure, pattern in _MEASURES.items() if pattern.search(words(text))]
    return found[0] if len(found) == 1 or found[1:] == ["cases"] else None


def is_rate(heading: str) -> bool:
    return bool(_RATE.search(words(heading)))


def stated_counting(heading: str) -> str | None:
    text = words(heading)
    kinds = {"new": _NEW, "current": _CURRENT, "cumulative": _CUMULATIVE}
    return next((kind for kind, pattern in kinds.items() if pattern.search(text)), None)


def date_unit(heading: str) -> str | None:
    units = {
        "week": "week|тижд|недел",
        "year": "year|рік|год",
        "month": "month|місяць|месяц",
        "day": "day|день",
    }
    return next((unit for unit, pattern in units.items() if _any(pattern).search(words(heading))), None)


def is_total(name: str) -> bool:
    return bool(_TOTAL.fullmatch(words(name)) or re.fullmatch(r"0+\s*\+", name))


def looks_like_place(heading: str) -> bool:
    """Written as a proper name, and not a word for something that is counted."""
    if is_total(heading):
        return True
    if heading_role(heading) in ("other", *_MEASURES) or re.search(r"[\d_\[]", heading):
        return False
    return heading[:1].isupper() and len(heading) > 1
