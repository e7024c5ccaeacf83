from ifc_checker.cli.main import run

run()
