# Builds the core and its tests without PostgreSQL.  Run make from the top folder.

include src/core.mk

OBJECTS := $(patsubst %.c,build/unit/%.o,$(CORE_SOURCES) $(wildcard test/unit/*.c))
FLAGS := $(CORE_CFLAGS) -Werror -g -O1 -fsanitize=address,undefined,float-cast-overflow \
	-fno-sanitize-recover=all

build/unit/run: $(OBJECTS)
	$(CC) $(FLAGS) -o $@ $^ $(CORE_LIBS) -lcmocka

build/unit/%/kernel_avx2.o: FLAGS += $(AVX2_CFLAGS)

build/unit/%.o: %.c
	mkdir -p $(@D)
	$(CC) $(FLAGS) $(CORE_CPPFLAGS) -MMD -MP -c -o $@ $<

-include $(OBJECTS:.o=.d)
