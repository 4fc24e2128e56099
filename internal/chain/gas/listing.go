package gas

// List is a prover's listing of a URL of so many bytes, or with 0 its withdrawal. Either may erase the longest URL.
func List(urlLength int) Step {
	words := uint64(urlLength+31) / 32
	step := Step{bytes: 68 + 32*words, writes: 9, rest: 14_000 + 600*words}
	if words > 0 {
		step.newSlots = 4 + words
	}
	return step
}
