"""`report.html`: a review for people."""
