import gc
import inspect

import grimp
import pytest

from lexgui import engine
from lexgui.engine import Options, Pin, UserData, UserWord

TEXT = "部长孙家正在北京大学工作，腾讯控股有限公司说。"


def test_no_module_is_on_an_import_circle():
    graph = grimp.build_graph("lexgui", cache_dir=None)
    assert not [
        module
        for module in graph.modules
        if any(graph.chain_exists(other, module) for other in graph.find_modules_directly_imported_by(module))
    ]


@pytest.mark.parametrize(
    "options", [Options(), Options(decoder="classic"), Options(decoder="classic", tagger="hmm")]
)
def test_analyzers_and_analyses_are_freed_without_the_garbage_collector(analyzer, options):
    def learn_and_read():
        own = analyzer.with_options(options).with_user(UserData(words=(UserWord("家正"),)))
        analysis = own.with_updates([own.study(own.annotate(TEXT, [Pin("word", 4, 6)]))]).analyze(TEXT)
        for name in dir(analysis):
            getattr(analysis, name)

    learn_and_read()
    gc.collect()
    collected = sum(generation["collected"] for generation in gc.get_stats())
    learn_and_read()
    gc.collect()
    assert sum(generation["collected"] for generation in gc.get_stats()) == collected


def test_a_trellis_outlives_its_analyzer(analyzer):
    options = Options(decoder="classic", tagger="hmm")
    trellis = (
        analyzer.with_options(options)
        .with_user(UserData(words=(UserWord("家正"),)))
        .analyze(TEXT)
        .pos_trellis
    )
    assert sum(trellis.posterior[0].values()) == pytest.approx(1)


@pytest.mark.parametrize("name", engine.__all__)
def test_all_that_is_public_has_a_docstring(name):
    public = getattr(engine, name)
    assert public.__doc__ and not public.__doc__.startswith(f"{name}(")
    for owner in getattr(public, "__mro__", ()):
        for member, value in vars(owner).items() if owner.__module__.startswith("lexgui") else ():
            if (
                not member.startswith("_")
                and not inspect.ismemberdescriptor(value)
                and hasattr(value, "__get__")
            ):
                assert getattr(owner, member).__doc__, member
