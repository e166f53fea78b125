"""What import-linter's contracts cannot say: it has no rule on files that spares their folders."""

from graphlib import TopologicalSorter

import grimp

PACKAGES = ("opday_events", "opday_projections", "opday_services", "tools")


def test_no_files_import_each_other_but_for_types():
    graph = grimp.build_graph(*PACKAGES, exclude_type_checking_imports=True, cache_dir=None)
    imports = {each: graph.find_modules_directly_imported_by(each) for each in graph.modules}
    TopologicalSorter(imports).prepare()  # raises CycleError, which names the files
