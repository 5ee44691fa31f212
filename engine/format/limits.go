package format

// The limits on a model, far above what can be solved exactly in a browser.
const (
	// MaxBytes is the size of the largest file, after any decompression.
	MaxBytes       = 32 << 20
	maxVariables   = 500_000
	maxConstraints = 500_000
	maxTerms       = 4_000_000
	maxNesting     = 50
	// infinity is the size from which a bound counts as none, as in other solvers.
	infinity = 1e20

	mostWarnings = 20
	longestQuote = 120 // bytes of a name that a message repeats
)
