package config

import (
	"encoding"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ethereum/go-ethereum/common"
	"github.com/pelletier/go-toml/v2"
	"github.com/xrash/smetrics"

	"github.com/vespo-oracle/oracle/internal/durable"
	"github.com/vespo-oracle/oracle/internal/units"
)

// fields maps each dotted key to the struct field that holds it.
type fields map[string]reflect.Value

// table is a TOML table, as the TOML library decodes one.
type table = map[string]any

func fieldsOf(settings Settings) fields {
	all := fields{}
	all.collect("", reflect.ValueOf(settings).Elem())
	return all
}

func (f fields) collect(prefix string, section reflect.Value) {
	for info, field := range section.Fields() {
		name, _, _ := strings.Cut(info.Tag.Get("toml"), ",")
		_, scalar := field.Addr().Interface().(encoding.TextUnmarshaler)
		switch {
		case info.Anonymous:
			f.collect(prefix, field)
		case field.Kind() == reflect.Struct && !scalar:
			f.collect(prefix+name+".", field)
		default:
			f[prefix+name] = field
		}
	}
}

func (f fields) read(text string) error {
	var top table
	if err := toml.Unmarshal([]byte(text), &top); err != nil {
		if syntax, ok := errors.AsType[*toml.DecodeError](err); ok {
			line, column := syntax.Position()
			if char, ok := foreignAt(text, line, column); ok {
				err = fmt.Errorf("%U %q cannot stand there, so type that part again", char, char)
			}
			return fmt.Errorf("line %d: %w; a line reads name = 'value', with straight quotes around all but whole numbers, true and false", line, err)
		}
		return err
	}
	// A newer file may have settings unknown here, so its format is checked first.
	if format, ok := top["format"].(int64); ok && format > int64(Format) {
		return durable.Format(min(format, 1<<31)).Check("the file", Format)
	}
	return f.readTable("", top)
}

// foreignAt returns the character at a position, unless it is ASCII. The TOML
// parser names only the first byte of one, such as a pasted no-break space.
func foreignAt(text string, line, column int) (char rune, ok bool) {
	lines := strings.Split(text, "\n")
	if line < 1 || line > len(lines) || column < 1 || column > len(lines[line-1]) {
		return 0, false
	}
	char, size := utf8.DecodeRuneInString(lines[line-1][column-1:])
	return char, size > 1
}

func (f fields) readTable(prefix string, values table) error {
	for _, name := range slices.Sorted(maps.Keys(values)) {
		var err error
		switch value := values[name].(type) {
		case table:
			err = f.readTable(prefix+name+".", value)
		case []any:
			items := make([]string, len(value))
			for i, item := range value {
				items[i] = fmt.Sprint(item)
			}
			err = f.set(prefix+name, strings.Join(items, ", "))
		default:
			err = f.set(prefix+name, fmt.Sprint(value))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (f fields) set(key, text string) error {
	field, err := f.find(key)
	if err != nil {
		return err
	}
	if err := setText(field, text); err != nil {
		return fmt.Errorf("%s: %w", key, err)
	}
	return nil
}

// find returns a key's field, or an error that names the nearest key.
func (f fields) find(key string) (reflect.Value, error) {
	if field, ok := f[key]; ok {
		return field, nil
	}
	last := func(key string) string { return key[strings.LastIndex(key, ".")+1:] }
	typed := strings.ToLower(key)
	distance := func(known string) int {
		// A right name in the wrong section is as near as one wrong letter.
		return min(smetrics.WagnerFischer(typed, known, 1, 1, 1), 1+smetrics.WagnerFischer(last(typed), last(known), 1, 1, 1))
	}
	nearest := slices.MinFunc(slices.Sorted(maps.Keys(f)), func(a, b string) int { return distance(a) - distance(b) })
	hint := strconv.Quote(nearest)
	if section, name, ok := strings.Cut(nearest, "."); ok {
		hint = fmt.Sprintf("%q under [%s]", name, section)
	} else if strings.Contains(key, ".") {
		hint += ", above the first [section]"
	}
	return reflect.Value{}, fmt.Errorf("there is no setting %q; did you mean %s?", key, hint)
}

func setText(field reflect.Value, text string) (err error) {
	switch target := field.Addr().Interface().(type) {
	case *common.Address:
		*target, err = units.ParseAddress(text)
		return err
	case encoding.TextUnmarshaler:
		return target.UnmarshalText([]byte(text))
	}
	text = strings.TrimSpace(text)
	switch {
	case field.CanUint():
		n, err := strconv.ParseUint(text, 10, field.Type().Bits())
		if err != nil {
			return fmt.Errorf("%q is not a whole number from 0 to %d", text, ^uint64(0)>>(64-field.Type().Bits()))
		}
		field.SetUint(n)
	case field.Kind() == reflect.Bool:
		on, err := strconv.ParseBool(text)
		if err != nil {
			return fmt.Errorf("%q is neither true nor false", text)
		}
		field.SetBool(on)
	case field.Kind() == reflect.Slice:
		field.SetZero()
		for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' }) {
			field.Set(reflect.Append(field, reflect.Zero(field.Type().Elem())))
			if err := setText(field.Index(field.Len()-1), strings.TrimSpace(item)); err != nil {
				return err
			}
		}
	default:
		field.SetString(text)
	}
	return nil
}
