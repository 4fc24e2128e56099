// Package dpor is a dynamic proof of retrievability.
package dpor
