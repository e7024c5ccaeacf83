from ifc_checker.cli.main import main

main()
