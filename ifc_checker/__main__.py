from ifc_checker.cli.supervisor import main

main()
