"""Work on a whole project: the concordance, bulk correction, the consistency report, adjudication."""
