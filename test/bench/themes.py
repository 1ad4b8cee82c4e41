"""Themes against the labels that people gave the rows, and against scikit-learn's NMF."""

import collections
import csv
import gzip
import io
import math
import random
import statistics
import time
from types import SimpleNamespace

from sklearn.decomposition import NMF
from sklearn.feature_extraction.text import ENGLISH_STOP_WORDS, TfidfVectorizer
from sklearn.metrics import normalized_mutual_info_score

import corpus

CLOUD_WORDS = 100
NO_THEME = ""

# The least scores for words and rows: 0.03 under those of plain Louvain and k-means.
FLOORS = {"bbc": (0.70, 0.82), "stackoverflow": (0.45, 0.61), "gnad": (0.32, 0.45),
          "banking": (0.48, 0.54)}

WORDS = "SELECT (box).word, (box).cluster FROM crown_overview('texts')"
OVERVIEW = "SELECT count(*) FROM crown_overview('{}')"
MODEL = "SELECT crown_themes(crown_counts_agg(body)) FROM {}"
ROWS = f"SELECT crown_theme_of(body, ({MODEL})) FROM texts ORDER BY id"
THEME_COUNT = f"SELECT count(*) FROM crown_theme_list(({MODEL.format('texts')}))"
THEME_OF = "SELECT count(crown_theme_of(body, (TABLE model))) FROM corpus"
STOP_WORDS = """SELECT pg_read_file(format('%%s/tsearch_data/%%s.stop', setting, %s), 0, 1000000,
                                    true) FROM pg_config WHERE name = 'SHAREDIR'"""

csv.field_size_limit(2 ** 30)


def files_in(folder):
    return sorted(folder.glob("*.*.csv.gz"))


def fill_texts(bench, bodies):
    rows = io.StringIO()
    csv.writer(rows).writerows(enumerate(bodies))
    rows.seek(0)
    bench.run("DROP TABLE IF EXISTS texts; CREATE TABLE texts (id int, body text)")
    bench.cursor.copy_expert("COPY texts FROM STDIN CSV", rows)
    bench.run("VACUUM ANALYZE texts")


def load(bench, path):
    """Fills the tables texts and stems.  The labels stay out of the database."""
    name, config = path.name.split(".")[:2]
    with gzip.open(path, "rt", encoding="utf-8", newline="") as lines:
        labels, bodies = zip(*((row["label"], row["body"]) for row in csv.DictReader(lines)))
    fill_texts(bench, bodies)
    bench.run("""DROP TABLE IF EXISTS stems;
                 CREATE TABLE stems AS SELECT id, to_tsvector(%s, body) AS vector FROM texts;
                 CREATE INDEX ON stems USING gin (vector); ANALYZE stems""", config)
    return SimpleNamespace(name=name, config=config, labels=labels, bodies=bodies)


def agreement(first, second):
    """The normalized mutual information of two groupings.  None is a group like the others."""
    return normalized_mutual_info_score(list(map(str, first)), list(map(str, second)))


def sort_by_words(bench, texts, cloud):
    """Each row's theme, as a reader would guess it from the cloud's pairs of word and theme."""
    sizes = collections.Counter(theme for _, theme in cloud)
    votes = [collections.Counter() for _ in texts.bodies]
    for word, theme in cloud:
        rows = bench.run("SELECT id FROM stems WHERE vector @@ plainto_tsquery(%s, %s)",
                         texts.config, word)
        for row, in rows:
            votes[row][str(theme)] += math.log(len(votes) / len(rows)) / math.sqrt(sizes[theme])
    return [max(sorted(vote), key=vote.get, default=NO_THEME) for vote in votes]


def score(bench, texts, cloud, row_themes):
    if len(cloud) > CLOUD_WORDS:
        raise ValueError(f"the cloud of {texts.name} has {len(cloud)} words")
    return SimpleNamespace(themes=len({theme for _, theme in cloud}),
                           words=agreement(texts.labels, sort_by_words(bench, texts, cloud)),
                           rows=agreement(texts.labels, row_themes))


def stop_words(bench, config):
    """scikit-learn has a list only for English.  The others are PostgreSQL's."""
    if config == "english":
        return sorted(ENGLISH_STOP_WORDS)
    return (bench.value(STOP_WORDS, config) or "").split()


def share_words(topics, terms):
    """The topics take turns at their heaviest word that is not yet in the cloud."""
    rankings = [iter((-weights).argsort(kind="stable")) for weights in topics]
    cloud = {}
    for turn in range(min(CLOUD_WORDS, len(terms))):
        topic = turn % len(topics)
        cloud[next(terms[i] for i in rankings[topic] if terms[i] not in cloud)] = topic
    return list(cloud.items())


def score_nmf(bench, texts):
    vectorizer = TfidfVectorizer(stop_words=stop_words(bench, texts.config), min_df=3, max_df=0.5)
    nmf = NMF(len(set(texts.labels)), init="nndsvd", random_state=0)
    start = time.process_time()
    weights = nmf.fit_transform(vectorizer.fit_transform(texts.bodies))
    seconds = time.process_time() - start
    scores = score(bench, texts, share_words(nmf.components_, vectorizer.get_feature_names_out()),
                   [row.argmax() if row.any() else None for row in weights])
    scores.seconds = seconds
    return scores


def themes_of_rows(bench, training_rows="texts"):
    return [theme for theme, in bench.run(ROWS.format(training_rows))]


def score_crown(bench, texts):
    scores = score(bench, texts, bench.run(WORDS), themes_of_rows(bench))
    scores.seconds = bench.seconds(OVERVIEW.format("texts"))
    return scores


def report_halves(bench, texts):
    count = len(texts.bodies)
    bench.run("CREATE TABLE half AS SELECT unnest(%s) AS id",
              random.Random(0).sample(range(count), count // 2))
    halves = [themes_of_rows(bench, f"texts WHERE id {test} (TABLE half)")
              for test in ("IN", "NOT IN")]
    bench.run("DROP TABLE half")

    # Two groupings of one group each agree fully, and say nothing.
    has_themes = all(len(set(themes) - {None}) > 1 for themes in halves)
    bench.report(f"{texts.name}: agreement of two halves",
                 agreement(*halves) if has_themes else 0, at_least=0.7)


def shuffle_words(bodies):
    """Each row keeps its number of words."""
    rows = [body.split() for body in bodies]
    words = [word for row in rows for word in row]
    random.Random(0).shuffle(words)
    return [" ".join(words.pop() for _ in row) for row in rows]


def report_shuffled(bench, texts):
    fill_texts(bench, shuffle_words(texts.bodies))
    bench.report(f"{texts.name}: themes of shuffled words", bench.value(THEME_COUNT), at_most=1)


def report_labelled(bench, path, is_further=False):
    """Returns crown's scores.  On a further corpus, they must beat those of NMF."""
    texts = load(bench, path)
    nmf = score_nmf(bench, texts)
    crown = score_crown(bench, texts)
    bench.report(f"{texts.name}: labels", len(set(texts.labels)))
    bench.report(f"{texts.name}: themes", crown.themes)
    for kind, floor in zip(("words", "rows"), FLOORS.get(texts.name, (None, None))):
        rival = getattr(nmf, kind)
        bench.report(f"{texts.name}: score of NMF's {kind}", rival)
        bench.report(f"{texts.name}: score of the {kind}", getattr(crown, kind),
                     at_least=math.nextafter(rival, math.inf) if is_further else floor)
    bench.report(f"{texts.name}: NMF's seconds", nmf.seconds)
    bench.report(f"{texts.name}: times as fast as NMF", nmf.seconds / crown.seconds,
                 at_least=None if is_further else 1)
    report_halves(bench, texts)
    report_shuffled(bench, texts)
    return crown


def report_large(bench):
    corpus.load(bench)
    plain = bench.best_seconds(corpus.CLOUD.format("corpus"), runs=2)
    overview = OVERVIEW.format("corpus")
    usage = corpus.report_resources(bench, "overview of the corpus", overview,
                                    private_megabytes=400)
    bench.report("overview of the corpus: times the time of one cloud",
                 min(usage.seconds, bench.seconds(overview)) / plain, at_most=2)
    bench.run(f"CREATE TABLE model AS {MODEL.format('corpus')}")
    bench.report("theme of each row: times the time of one cloud",
                 bench.best_seconds(THEME_OF, runs=2) / plain, at_most=2)
    bench.run("DROP TABLE model")


def run(bench):
    scores = [report_labelled(bench, path) for path in files_in(bench.data / "labelled")]
    bench.report("mean score of the words", statistics.mean(s.words for s in scores),
                 at_least=0.55)
    bench.report("mean score of the rows", statistics.mean(s.rows for s in scores), at_least=0.66)
    for folder in bench.further_labelled:
        for path in files_in(folder):
            report_labelled(bench, path, is_further=True)
    report_large(bench)
