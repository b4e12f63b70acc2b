# Links from a record's page to other services.
#
# resolver:
#   wording: Find a copy
#   address: https://resolver.example.org/openurl
#   openurl: true
#
# union_catalogue:
#   wording: In other libraries
#   address: https://union.example.org/search
#   parameters: {ti: main_title, au: author}
