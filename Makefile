# make report [CONFIG=config/high-low.yaml] [DATA=dir]   write output/<config name>/
# make test [DATA=dir] [FORMS=dir]                       format check, linter, null checker, tests
# make jar                                               target/fracstudy.jar, with everything inside
# make install [PREFIX=~/.local]                         the fracstudy command; make uninstall removes it
# make dist                                              target/fracstudy-VERSION.zip and .tar.gz, and one for this platform with Java inside
# make library                                           the plain jar and its Javadoc, in the local Maven repository
# make bench [DATA=dir] [ONLY=word] [AGAINST=prefix]     the figures of docs/performance.md
# make audit [ONLY=word]                                 the wrong and missed findings of docs/audit.md
# make format                                            rewrite the sources in the project's format
# make docs                                              rewrite docs/reference.md, config/schema.json and the notices
# make rank-table                                        simulate the FCVAR rank test's critical values again

CONFIG ?= config/high-low.yaml
PREFIX ?= ~/.local
MVN ?= mvn -B -ntp
JAVA ?= $(if $(JAVA_HOME),"$(JAVA_HOME)/bin/java",java)
# Java refuses two collectors, and the environment may name one.
COLLECTOR := $(if $(filter -XX:+Use%GC,$(JAVA_TOOL_OPTIONS) $(JDK_JAVA_OPTIONS) $(_JAVA_OPTIONS)),,-XX:+UseSerialGC)

JAR := target/fracstudy.jar
# Folders are listed too, so that deleting a file rebuilds. A config is read from disk, so editing one does not.
SOURCES := pom.xml $(wildcard config/*.csv) $(shell find src/main src/build templates ! -name '* *')
SHIPPED := brent-wti eu-stock-markets nelson-plosser parity sp500 sunspots us-employment us-macro us-stocks
# Not every shell expands a tilde after an equals sign.
expand = $(patsubst ~/%,$(HOME)/%,$(1))
ROOT = $(DESTDIR)$(call expand,$(PREFIX))
SHARE = $(ROOT)/share/fracstudy
ARCHIVE = $(ROOT)/lib/fracstudy/fracstudy.jsa
COMPLETION = $(ROOT)/share/bash-completion/completions
PLATFORM = $(shell uname -sm | tr 'A-Z ' 'a-z-')
FOLDERS = $(if $(DATA),-Dfracstudy.data="$(call expand,$(DATA))") $(if $(FORMS),-Dfracstudy.forms="$(call expand,$(FORMS))")

.PHONY: report jar test install copy uninstall dist library bench audit format docs rank-table clean

report: $(JAR)
	@$(JAVA) @src/dist/java-options $(COLLECTOR) -jar $(JAR) run "$(CONFIG)" $(if $(DATA),--data-dir "$(call expand,$(DATA))")

jar: $(JAR)

$(JAR): $(SOURCES)
	@echo "Building $(JAR)" >&2
	@$(MVN) -q -Dmaven.test.skip=true package
	@touch $@

test:
	$(MVN) -Pchecks spotless:check checkstyle:check test $(FOLDERS)

install: copy
# One run shows which classes a run needs. Without their archive the command only starts more slowly.
	@rm -rf "$(ARCHIVE)" target/training
	@$(JAVA) @src/dist/java-options $(COLLECTOR) "-XX:ArchiveClassesAtExit=$(ARCHIVE)" -XX:ErrorFile=target/training-crash.log \
		-jar "$(ROOT)/lib/fracstudy/fracstudy.jar" run config/high-low.yaml --out target/training > target/training.log 2>&1 \
		|| { rm -f "$(ARCHIVE)"; echo "No class archive was made, so fracstudy will start more slowly; see target/training.log" >&2; }
	@echo "Installed $(ROOT)/bin/fracstudy, with examples and the manual in $(SHARE)"
	@case ":$$PATH:" in *":$(ROOT)/bin:"*) ;; *) echo 'To use it: export PATH="$(ROOT)/bin:$$PATH"' ;; esac

copy: $(JAR)
	@mkdir -p "$(ROOT)/bin" "$(ROOT)/lib/fracstudy" "$(SHARE)/data" "$(COMPLETION)"
	@install -m 755 src/dist/fracstudy "$(ROOT)/bin/"
	@install -m 644 $(JAR) src/dist/java-options "$(ROOT)/lib/fracstudy/"
	@cp -R README.md CHANGELOG.md config templates docs "$(SHARE)/"
	@cp data/README.md $(SHIPPED:%=data/%.csv) "$(SHARE)/data/"
	@$(JAVA) -jar $(JAR) generate-completion > "$(COMPLETION)/fracstudy"

uninstall:
	rm -rf "$(ROOT)/bin/fracstudy" "$(ROOT)/lib/fracstudy" "$(SHARE)" "$(COMPLETION)/fracstudy"

dist: $(JAR)
	@rm -rf target/stage
	@$(MAKE) -s copy PREFIX=target/stage DESTDIR= > /dev/null
	@cp docs/third-party.md target/stage/THIRD-PARTY.md
	@cp src/build/THIRD-PARTY-NOTICES.txt target/stage/
	@$(MVN) -q -Pdist assembly:single
	@bash src/dist/bundle target/stage "target/fracstudy-$$($(JAVA) -jar $(JAR) --version | cut -d' ' -f2)-$(PLATFORM)"
	@ls target/fracstudy-*.zip target/fracstudy-*.tar.gz

library:
	$(MVN) -q -Dmaven.test.skip=true compile javadoc:jar install

bench: $(JAR)
	@$(MAKE) -s install PREFIX=target/bench/installed DESTDIR= > /dev/null
	@$(MVN) -q -Pbench test-compile dependency:build-classpath
	@$(JAVA) $(FOLDERS) -Dfracstudy.against="$(call expand,$(AGAINST))" -cp "target/bench/test-classes:target/bench/classes:$$(cat target/bench/classpath)" \
		org.fracstudy.bench.Benchmarks "$(ONLY)"

audit:
	@$(MVN) -q -Pbench test-compile dependency:build-classpath
	@$(JAVA) -XX:+UseSerialGC -cp "target/bench/test-classes:target/bench/classes:$$(cat target/bench/classpath)" \
		org.fracstudy.audit.Audit $(ONLY)

format:
	$(MVN) -q spotless:apply

docs:
	$(MVN) -q test -Dtest=ReferenceTest,NoticesTest -Dfracstudy.rewrite=true

rank-table: $(JAR)
	$(MVN) -q test-compile
	$(JAVA) -cp target/test-classes:$(JAR) org.fracstudy.method.fcvar.RankTableGenerator \
		src/main/resources/org/fracstudy/method/fcvar/rank-critical-values.csv

clean:
	rm -rf target
