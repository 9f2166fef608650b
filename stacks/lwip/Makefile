CFLAGS ?= -O2
WARNINGS = -Wall -Wextra -Werror

# The rename keeps a run that is starting the adapter from seeing half a file.
build/adapter: adapter.c forks.h
	@pkg-config --exists lwip || { echo "lwIP is missing; on Debian: apt-get install liblwip-dev pkg-config" >&2; exit 1; }
	mkdir -p build
	$(CC) $(CFLAGS) $(WARNINGS) -rdynamic -Wl,-z,now $$(pkg-config --cflags lwip | sed 's/-I/-isystem /g') \
		-o $@.$$$$ $< $$(pkg-config --libs lwip) && mv $@.$$$$ $@
