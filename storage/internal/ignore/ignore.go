// Package ignore matches paths against the patterns of gitignore(5). Like git it compares
// bytes, so `?` is one byte of a name. Unlike git it refuses a pattern that is malformed.
package ignore

import (
	"fmt"
	"slices"
	"strings"
)

// Rules are the patterns of one source, of which the last that matches decides.
type Rules []rule

type rule struct {
	parts      []part
	negated    bool
	onlyFolder bool
	anchored   bool // it is for the whole path, and not for the last name
}

// Patterns takes each string as a pattern. It may come from a file, so spaces at its end count only after a backslash.
func Patterns(patterns []string) (Rules, error) {
	var rules Rules
	for _, pattern := range patterns {
		r, err := parseRule(trimSpaces(pattern))
		if err != nil {
			return nil, err
		}
		rules = append(rules, r)
	}
	return rules, nil
}

// File parses the text of an ignore file.
func File(text string) (Rules, error) {
	var rules Rules
	for i, line := range strings.Split(strings.TrimPrefix(text, "\ufeff"), "\n") {
		if strings.Contains(line, "\x00") {
			return nil, fmt.Errorf("line %d has a zero byte: save the file as UTF-8", i+1)
		}
		if line = trimSpaces(strings.TrimSuffix(line, "\r")); line == "" || line[0] == '#' {
			continue
		}
		r, err := parseRule(line)
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
		rules = append(rules, r)
	}
	return rules, nil
}

// trimSpaces drops the spaces at the end that no backslash protects.
func trimSpaces(line string) string {
	trimmed := strings.TrimRight(line, " ")
	if backslashes := len(trimmed) - len(strings.TrimRight(trimmed, `\`)); backslashes%2 == 1 && trimmed != line {
		return trimmed + " "
	}
	return trimmed
}

func parseRule(pattern string) (r rule, err error) {
	var glob string
	glob, r.negated = strings.CutPrefix(pattern, "!")
	glob, r.onlyFolder = strings.CutSuffix(glob, "/")
	r.anchored = strings.Contains(glob, "/")
	if r.parts, err = parseGlob(strings.TrimPrefix(glob, "/")); err != nil {
		return r, fmt.Errorf("the pattern %#q %w", pattern, err)
	}
	return r, nil
}

// Match says whether a path is excluded, unless no rule decides. The path is given as its
// names below the folder of the rules. The caller must not look into an excluded folder.
func (rules Rules) Match(path []string, folder bool) (excluded, decided bool) {
	for _, r := range slices.Backward(rules) {
		names := path
		if !r.anchored {
			names = path[len(path)-1:]
		}
		if (folder || !r.onlyFolder) && matchPath(r.parts, names) {
			return !r.negated, true
		}
	}
	return false, false
}
