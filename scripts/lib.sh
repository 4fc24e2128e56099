# What the scripts share. Source it from the top of the checkout.

# What is slow to make and depends only on pinned files is kept here, under a
# stamp of those files, for every checkout. The folder can be deleted at any time.
cache=${XDG_CACHE_HOME:-$HOME/.cache}/vespo-oracle

# The Go tests that scripts/soak runs, and scripts/test does not.
soaks='^(TestThreeCopiesOutliveFiftyRoundsOfHarm|TestManyRandomChangesToAFolder)$'

# The packages that have assembly, or that stand directly on it.
libraries=(./dpor/... ./vespo/... ./internal/arith/... ./internal/dev/vectors)

step() { printf '\n== %s (at %ds)\n' "$1" "$SECONDS"; }

# stamp FILE... prints a checksum of some files, or of standard input.
stamp() { cat "$@" | cksum | tr ' ' -; }

releases() { awk '!/^#/ { print $1 }' releases.txt; }

# trim_paths keeps the checkout's path out of what Go builds, so that a clone in
# another folder finds the packages and test results that Go has cached.
trim_paths() {
	GOFLAGS=$(go env GOFLAGS)
	[[ $GOFLAGS == *-trimpath* ]] || GOFLAGS+=" -trimpath"
	export GOFLAGS
}

# link_tool PATH puts a program in .tools/bin.
link_tool() {
	mkdir -p .tools/bin
	[ "$1" -ef ".tools/bin/${1##*/}" ] || ln -sf "$1" ".tools/bin/${1##*/}"
}

# tool_stamp MODULE changes with a module in tools, and with the version of Go.
tool_stamp() { go version | stamp - "tools/$1/go.mod" "tools/$1/go.sum"; }

# go_tool NAME MODULE PACKAGE puts a program that a module in tools pins in .tools/bin.
go_tool() {
	local built
	built=$cache/tools/$2-$(tool_stamp "$2")/$1
	if [ ! -x "$built" ]; then
		echo "building $1, which may take some minutes" >&2
		go -C "tools/$2" build -trimpath=false -ldflags='-s -w' -o "$built.$$" "$3"
		mv "$built.$$" "$built"
	fi
	link_tool "$built"
}

# download_modules fetches all that the tests compile: today's modules, and those of each release.
download_modules() {
	local commit work
	go mod download
	for commit in $(releases); do
		git cat-file -e "$commit" 2>/dev/null || continue # the tests say that the history is missing
		work=$(mktemp -d)
		git archive "$commit" go.mod go.sum | tar -x -C "$work"
		go -C "$work" mod download
		rm -r "$work"
	done
}

# build_contracts compiles the contracts and their tests. A new checkout starts
# from what another has made of the same sources, which forge checks by their hashes.
build_contracts() {
	local built
	# shellcheck disable=SC2046 # no name has a space
	built=$cache/contracts/$(stamp contracts/foundry.toml tools/node/package-lock.json tools/node/solc.js \
		$(find contracts/src contracts/test -name '*.sol' | LC_ALL=C sort)).tar
	if [ -f "$built" ] && [ ! -d contracts/out ]; then tar -x -f "$built" -C contracts; fi
	(cd contracts && forge build --quiet)
	if [ ! -f "$built" ]; then
		mkdir -p "$cache/contracts"
		tar -c -f "$built.$$" -C contracts out cache/solidity-files-cache.json
		mv "$built.$$" "$built"
	fi
}
