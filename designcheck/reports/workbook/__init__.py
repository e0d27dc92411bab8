"""The calculation as an Excel workbook of live formulas, drawn from the same tree as the report."""

import numpy as np

from designcheck.messages import refuse
from designcheck.project.running import Run
from designcheck.reports.options import Options
from designcheck.reports.summary import case_name
from designcheck.reports.workbook.case_page import CasePage
from designcheck.reports.workbook.conditions import Conditions
from designcheck.reports.workbook.file import WorkbookFile
from designcheck.reports.workbook.identity import IDENTITY, identity_of
from designcheck.reports.workbook.inputs_page import InputsPage
from designcheck.reports.workbook.names import sheet_name
from designcheck.reports.workbook.summary_page import SummaryPage
from designcheck.reports.workbook.terms import CellPool
from designcheck.reports.workbook.verdicts import LiveCase, overall
from designcheck.reports.workbook.wording import say, status_text, status_words
from designcheck.rules.verdicts import Assessment
from designcheck.version import __version__

SHEETS = 300  # results, each of which has a sheet


@np.errstate(all="ignore")  # a branch that is not taken may well leave a function's domain
def write(run: Run, options: Options) -> bytes:
    if len(run.results) > SHEETS:
        raise refuse("workbook.too_many_sheets", count=len(run.results), limit=SHEETS)
    try:
        return _written(run, options)
    except RecursionError:
        raise refuse("workbook.too_deep") from None


def _written(run: Run, options: Options) -> bytes:
    pool = CellPool()
    file = WorkbookFile(pool, options)
    summary, inputs = SummaryPage(file, run, options), InputsPage(file, run, options)
    conditions = Conditions(run, pool, inputs.page.name)
    pages = []
    for number, result in enumerate(run.results, 1):
        compared = () if result.ruleset == run.ruleset else (result.ruleset,)
        names = (result.element, result.site) if result.site else (result.element,)
        title = sheet_name(number, (*names, case_name(result).render(options.language), *compared))
        keys = ("compare" if compared else "result", *compared, *names, result.load_case)
        found = Assessment(result.model, result.case, strict=run.project.strict, memo=result.evaluation.memo)
        case = LiveCase(result, conditions, options, title, found)
        pages.append(CasePage(file, case, keys))
        pages[-1].write()
        if case.calm and case.calm.title != title:
            CasePage(file, case.calm, (*keys, "calm")).write()
    pool.row = (summary.page.name, "status")
    status = overall(page.case for page in pages if page.case.result.ruleset == run.ruleset)
    summary.write(pages, conditions, status)
    inputs.write(conditions, status_text(status, options))
    title = run.project.title.render(options.language)
    footer = say("footer", options, version=__version__, fingerprint=run.fingerprint()[:16])
    for page in file.pages:
        page.finish(status_words(options), title, footer, options.paper)
    file.workbook.define_name(IDENTITY, f'="{identity_of(run)}"')
    return file.close(title)
