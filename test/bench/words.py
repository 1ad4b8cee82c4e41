"""The choice of words with no option, against treebanks."""

import gzip
import json
import statistics
from collections import Counter, defaultdict

FUNCTION_CLASSES = {"ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ"}
NOUN_CLASSES = {"NOUN", "PROPN"}

# For the further treebanks, which have no part in the means.
MOST_JUNK = dict.fromkeys(["af", "ja", "lv", "mr", "ms", "sl", "sw", "tl"], 8)
LEAST_COUNTS = dict.fromkeys(["fi", "he", "th", "vi"], 50)

HEAVIEST = """SELECT word, weight FROM unnest((
                  SELECT (crown_analyze(crown_counts_agg(body), '{"max_words": 300}')).words
                  FROM unnest(%s) body))
              ORDER BY weight DESC, word"""


class Treebank:
    """Forms and lemmas are in lower case."""

    def __init__(self, path):
        self.texts = []
        self.readings = defaultdict(Counter)
        self.lemma_counts = Counter()
        self.noun_counts = Counter()
        with gzip.open(path, "rt", encoding="utf-8") as lines:
            for sentence in map(json.loads, lines):
                self.texts.append(sentence["text"])
                for form, lemma, word_class in sentence["tokens"]:
                    self.add(form.lower(), lemma.lower(), word_class)

    def add(self, form, lemma, word_class):
        if lemma == "_":
            lemma = form
        self.readings[form][lemma, word_class] += 1
        self.lemma_counts[lemma] += 1
        # Every lemma gets an entry, so that ties go by its first use in any class.
        self.noun_counts[lemma] += (word_class in NOUN_CLASSES
                                    and len(lemma) > 1 and lemma[0].isalpha())

    def reading(self, word):
        """The commonest lemma and class of a form.  What is no token has no class."""
        readings = self.readings.get(word.lower())
        return max(readings, key=readings.get) if readings else (word.lower(), None)


def percent(truths):
    return 100 * statistics.mean(truths)


def score(bench, treebank):
    rows = bench.run(HEAVIEST, treebank.texts)
    lemmas, classes = zip(*(treebank.reading(word) for word, _ in rows))
    pairs = [(weight, treebank.lemma_counts[lemma]) for (_, weight), lemma in zip(rows, lemmas)]
    return {
        "junk": percent(name is None or name in FUNCTION_CLASSES for name in classes[:50]),
        "nouns": percent(noun in lemmas for noun, _ in treebank.noun_counts.most_common(50)),
        "counts": percent(10 * abs(weight - count) <= count for weight, count in pairs[:100]),
    }


def files_in(folder):
    return sorted(folder.glob("*.jsonl.gz"))


def score_folder(bench, folder):
    return {path.name.split(".")[0]: score(bench, Treebank(path)) for path in files_in(folder)}


def run(bench, further=None):
    table = score_folder(bench, bench.data / "treebanks")
    for code, row in table.items():
        bench.report(f"{code}: junk %", row["junk"], at_most=20)
        bench.report(f"{code}: nouns %", row["nouns"])
        bench.report(f"{code}: counts %", row["counts"], at_least=80 if code == "en" else None)

    def mean(measure):
        return statistics.mean(row[measure] for row in table.values())

    bench.report("mean: junk %", mean("junk"), at_most=8)
    bench.report("mean: nouns %", mean("nouns"), at_least=90)
    bench.report("mean: counts %", mean("counts"), at_least=62)

    for code, row in (score_folder(bench, further) if further else {}).items():
        bench.report(f"further {code}: junk %", row["junk"], at_most=MOST_JUNK.get(code, 20))
        bench.report(f"further {code}: nouns %", row["nouns"])
        bench.report(f"further {code}: counts %", row["counts"], at_least=LEAST_COUNTS.get(code))
