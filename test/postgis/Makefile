MODULES = geometry
EXTENSION = postgis
DATA = postgis--0.sql
PG_CPPFLAGS = -I../../src
PG_CFLAGS = -std=gnu11 -Wno-declaration-after-statement

override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
include $(PGXS)
