tutti_add_module(tutti_base suggestion.cpp toml_text.cpp unicode.cpp)
