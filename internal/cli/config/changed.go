package config

import (
	"bytes"
	"encoding"
	"reflect"
	"slices"
)

// Changed returns the keys whose values differ between two settings of one type, sorted.
func Changed(before, after Settings) (keys []string) {
	others := fieldsOf(after)
	for key, field := range fieldsOf(before) {
		if !same(field, others[key]) {
			keys = append(keys, key)
		}
	}
	slices.Sort(keys)
	return keys
}

// same compares what two fields would be in a file.
func same(a, b reflect.Value) bool {
	if text, ok := a.Interface().(encoding.TextMarshaler); ok {
		one, errOne := text.MarshalText()
		other, errOther := b.Interface().(encoding.TextMarshaler).MarshalText()
		return errOne == nil && errOther == nil && bytes.Equal(one, other)
	}
	return a.Kind() == reflect.Slice && a.Len()+b.Len() == 0 || reflect.DeepEqual(a.Interface(), b.Interface())
}
