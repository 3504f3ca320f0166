* A toy cell whose growth is limited by a trace cofactor. Fluxes run from 1e1 down to 1e-16.
*
* Burning sugar turns the cofactor into two spent forms, which are recycled without loss.
* Growth needs enzyme (1e-7 a unit), enzyme needs a maturase (1e-8 a unit), and each maturase
* locks up one cofactor. With at most 4e-16 of cofactor coming in, the largest growth is
*
*     4e-16 / (1e-7 * 1e-8) = 0.4, exactly.
*
* The sugar would allow twice that. In double precision the cofactor's balance drowns in the
* rounding of the recycling fluxes, which are 1e16 times larger than the supply.
NAME          trace-cofactor
OBJSENSE
    MAX
ROWS
 N  biomass
 E  sugar
 E  atp
 E  cofactor
 E  spent_a
 E  spent_b
 G  enzyme
 G  maturase
COLUMNS
    eat_sugar      sugar      1
    eat_cofactor   cofactor   1
    burn           sugar     -1      atp        26
    burn           cofactor  -0.9
    burn           spent_a    0.2    spent_b    0.7
    recycle_a      spent_a   -1      cofactor   1
    recycle_b      spent_b   -1      cofactor   1
    maintain       atp       -1
    make_maturase  maturase   1      cofactor  -1
    make_maturase  atp       -2400
    make_enzyme    enzyme     1      maturase  -1e-8
    make_enzyme    atp       -1200
    grow           biomass    1      enzyme    -1e-7
    grow           sugar     -8      atp       -105
BOUNDS
 UP limit  eat_sugar     10
 UP limit  eat_cofactor  4e-16
 LO limit  maintain      8.39
ENDATA
