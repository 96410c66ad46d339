from crcc_conformance.cli import main

raise SystemExit(main())
