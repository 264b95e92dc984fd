name:     orders
owners:
-   ada
-   grace


replicas:   3
regions:
      europe:
            - city:   Lyon
              zone:   b

            -
              city: Porto
            - -   nested
              -   deeper
            -
      asia:
empty:
defaults:   &defaults
   retries: 2
service:   !deployment
    <<:   *defaults
both:
   !settings
   &shared
   - one
scalar:
   &label   text
nothing:   !!null
*label   :   an alias as a key
&key   !!str   annotated:   key
