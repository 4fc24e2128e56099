package ignore

import (
	"errors"
	"fmt"
	"strings"
)

// A part is what lies between two slashes of a pattern.
type part struct {
	tokens   []token
	anyDepth bool // it is `**`
}

// A token is a star, one of a class of bytes, or else one certain byte.
type token struct {
	class   *class
	literal byte
	star    bool
}

type class [256 / 8]byte

func (c *class) add(low, high byte) {
	for b := int(low); b <= int(high); b++ {
		c[b/8] |= 1 << (b % 8)
	}
}

func (c *class) invert() *class {
	for i := range c {
		c[i] = ^c[i]
	}
	return c
}

func (t token) takes(b byte) bool {
	if t.class == nil {
		return b == t.literal
	}
	return t.class[b/8]&(1<<(b%8)) != 0
}

var (
	anyByte = new(class).invert()
	// namedClasses has the first and last byte of each range.
	namedClasses = map[string]string{
		"alnum": "09AZaz", "alpha": "AZaz", "blank": "  \t\t", "cntrl": "\x00\x1f\x7f\x7f", "digit": "09", "graph": "!~",
		"lower": "az", "print": " ~", "punct": "!/:@[`{~", "space": "\t\n\r\r  ", "upper": "AZ", "xdigit": "09AFaf",
	}
	errBackslash = errors.New(`ends with a backslash: write \\ for the character itself`)
	errUnclosed  = errors.New(`has a [ that is not closed: write \[ for the character itself`)
)

func parseGlob(glob string) (parts []part, err error) {
	var tokens []token
	for glob != "" {
		t := token{literal: glob[0]}
		glob = glob[1:]
		switch t.literal {
		case '*':
			t.star = true
		case '?':
			t.class = anyByte
		case '[':
			if t.class, glob, err = parseClass(glob); err != nil {
				return nil, err
			}
		case '\\':
			if glob == "" {
				return nil, errBackslash
			}
			t.literal, glob = glob[0], glob[1:]
		}
		if t.literal == '/' {
			parts, tokens = append(parts, partOf(tokens)), nil
		} else {
			tokens = append(tokens, t)
		}
	}
	parts = append(parts, partOf(tokens))
	if parts[len(parts)-1].anyDepth { // at the end it stands for at least one name
		parts = append(parts, part{tokens: tokens})
	}
	return parts, nil
}

func partOf(tokens []token) part {
	p := part{tokens, len(tokens) > 1}
	for _, t := range tokens {
		p.anyDepth = p.anyDepth && t.star
	}
	return p
}

// parseClass reads what follows a `[`.
func parseClass(glob string) (c *class, rest string, err error) {
	c = new(class)
	negated := strings.HasPrefix(glob, "!") || strings.HasPrefix(glob, "^")
	if negated {
		glob = glob[1:]
	}
	var low byte // the last member, if a range can start with it
	for first := true; first || !strings.HasPrefix(glob, "]"); first = false {
		inner, after, closed := strings.Cut(glob, "]")
		if !closed {
			return nil, "", errUnclosed
		}
		if len(inner) > 2 && strings.HasPrefix(inner, "[:") && strings.HasSuffix(inner, ":") {
			ranges, known := namedClasses[inner[2:len(inner)-1]]
			if !known {
				return nil, "", fmt.Errorf("has the unknown class %#q: use one such as [:digit:] or [:alpha:]", inner+"]")
			}
			for ; ranges != ""; ranges = ranges[2:] {
				c.add(ranges[0], ranges[1])
			}
			glob, low = after, 0
			continue
		}
		isRange := low != 0 && glob[0] == '-' && glob[1] != ']'
		if isRange {
			glob = glob[1:]
		}
		glob = strings.TrimPrefix(glob, `\`)
		if isRange {
			c.add(low, glob[0])
			low = 0
		} else {
			low = glob[0]
			c.add(low, low)
		}
		glob = glob[1:]
	}
	if negated {
		c.invert()
	}
	return c, glob[1:], nil
}

func matchPath(parts []part, names []string) bool {
	return match(len(parts), len(names), func(p int) bool { return parts[p].anyDepth }, func(p, n int) bool {
		tokens, name := parts[p].tokens, names[n]
		return match(len(tokens), len(name), func(t int) bool { return tokens[t].star }, func(t, b int) bool { return tokens[t].takes(name[b]) })
	})
}

// match matches a text against a pattern, each of whose items takes either one item of the text
// or any run of them. It goes back only to the last such star, so its time is at most the product of the lengths.
func match(pattern, text int, star func(p int) bool, takes func(p, t int) bool) bool {
	p, lastStar, resume := 0, -1, 0
	for t := 0; t < text; {
		switch {
		case p < pattern && star(p):
			lastStar, resume = p, t
			p++
		case p < pattern && takes(p, t):
			p, t = p+1, t+1
		case lastStar >= 0:
			resume++
			p, t = lastStar+1, resume
		default:
			return false
		}
	}
	for p < pattern && star(p) {
		p++
	}
	return p == pattern
}
