# language: es
@articulo:4.5.3.7
Característica: Artículo 4.5.3.7 · Aportación mínima al Fondo de Garantía Colectiva
  De este artículo solo tenemos la tabla; su número se deduce del que le sigue. Suponemos que sus
  cifras rigen en las mismas fechas que el tamaño mínimo del Fondo para 2026.

  Los Miembros, sus riesgos y el importe del Fondo son inventados. La parte proporcional de un
  Miembro es lo que le toca del Fondo por su riesgo, según el artículo 4.5.3.8.

  @numeral:tabla
  Regla: La «Aportación Mínima» depende de la modalidad del Miembro Liquidador
    Es de «$1.240.000.000» para el Individual y de «$1.680.000.000» para el General. Solo opera si
    la parte proporcional no la alcanza.

    Escenario: Un Miembro Individual de poco riesgo aporta su Aportación Mínima
      Cálculo: a Beta le toca el 2 % de 25.000 millones, 500 millones, menos que su Aportación
      Mínima de 1.240 millones. A Alfa le toca el 98 %.

      Dado un Fondo de Garantía Colectiva calculado en $25.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo          |
        | Alfa               | General    | $49.000.000.000 |
        | Beta               | Individual |  $1.000.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               | $24.500.000.000,00 |
        | Beta               |  $1.240.000.000,00 |
      Y las aportaciones suman $25.740.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Escenario: Un Miembro General de poco riesgo tiene una Aportación Mínima más alta
      Cálculo: a Alfa le toca el 2 % de 25.000 millones, 500 millones, menos que su Aportación
      Mínima de 1.680 millones. A Beta le toca el 98 %.

      Dado un Fondo de Garantía Colectiva calculado en $25.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo          |
        | Alfa               | General    |  $1.000.000.000 |
        | Beta               | Individual | $49.000.000.000 |
      Cuando la Cámara fija las aportaciones el lunes 2 de marzo de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               |  $1.680.000.000,00 |
        | Beta               | $24.500.000.000,00 |
      Y las aportaciones suman $26.180.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Escenario: Una misma parte proporcional supera la Aportación Mínima del Individual y no alcanza la del General
      Cálculo: a Beta y a Gamma les toca el 5 % de 30.000 millones, 1.500 millones: más que 1.240 y
      menos que 1.680.

      Dado un Fondo de Garantía Colectiva calculado en $30.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo          |
        | Alfa               | General    | $90.000.000.000 |
        | Beta               | Individual |  $5.000.000.000 |
        | Gamma              | General    |  $5.000.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               | $27.000.000.000,00 |
        | Beta               |  $1.500.000.000,00 |
        | Gamma              |  $1.680.000.000,00 |
      Y las aportaciones suman $30.180.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Escenario: Un Miembro sin riesgo aporta de todos modos
      Cálculo: las partes proporcionales de Alfa y de Gamma son cero, y cada uno aporta su
      Aportación Mínima. A Beta le toca todo el Fondo.

      Dado un Fondo de Garantía Colectiva calculado en $22.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo         |
        | Alfa               | Individual |             $0 |
        | Beta               | General    | $8.000.000.000 |
        | Gamma              | General    |             $0 |
      Cuando la Cámara fija las aportaciones el jueves 1 de octubre de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               |  $1.240.000.000,00 |
        | Beta               | $22.000.000.000,00 |
        | Gamma              |  $1.680.000.000,00 |
      Y las aportaciones suman $24.920.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Escenario: Un centavo por debajo, justo en la Aportación Mínima y un centavo por encima, para el Individual
      Cálculo: los riesgos suman lo mismo que el Fondo, así que cada parte proporcional es igual al
      riesgo. Solo la de Alfa sube, un centavo, hasta $1.240.000.000.

      Dado un Fondo de Garantía Colectiva calculado en $24.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo            |
        | Alfa               | Individual | $1.239.999.999,99 |
        | Beta               | Individual |    $1.240.000.000 |
        | Gamma              | Individual | $1.240.000.000,01 |
        | Delta              | General    |   $20.280.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               |  $1.240.000.000,00 |
        | Beta               |  $1.240.000.000,00 |
        | Gamma              |  $1.240.000.000,01 |
        | Delta              | $20.280.000.000,00 |
      Y las aportaciones suman $24.000.000.000,01
      Y el tamaño mínimo publicado es de $20.700.000.000,00

    Escenario: Un centavo por debajo, justo en la Aportación Mínima y un centavo por encima, para el General
      Cálculo: los riesgos suman lo mismo que el Fondo, así que cada parte proporcional es igual al
      riesgo. Solo la de Alfa sube, un centavo, hasta $1.680.000.000.

      Dado un Fondo de Garantía Colectiva calculado en $24.000.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad | Riesgo            |
        | Alfa               | General   | $1.679.999.999,99 |
        | Beta               | General   |    $1.680.000.000 |
        | Gamma              | General   | $1.680.000.000,01 |
        | Delta              | General   |   $18.960.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación         |
        | Alfa               |  $1.680.000.000,00 |
        | Beta               |  $1.680.000.000,00 |
        | Gamma              |  $1.680.000.000,01 |
        | Delta              | $18.960.000.000,00 |
      Y las aportaciones suman $24.000.000.000,01
      Y el tamaño mínimo publicado es de $20.700.000.000,00

  @numeral:tabla
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Escenario: Con muchos Miembros de igual riesgo, todos aportan su Aportación Mínima
      Cálculo: 20.700 millones entre 18 dan 1.150 millones, menos que ambas Aportaciones Mínimas. En
      total, 12 × 1.240 + 6 × 1.680 = 24.960 millones.

      Dado un Fondo de Garantía Colectiva calculado en $20.700.000.000
      Y los Miembros Liquidadores y su riesgo:
        | Miembro Liquidador | Modalidad  | Riesgo         |
        | Miembro 1          | Individual | $3.000.000.000 |
        | Miembro 2          | Individual | $3.000.000.000 |
        | Miembro 3          | General    | $3.000.000.000 |
        | Miembro 4          | Individual | $3.000.000.000 |
        | Miembro 5          | Individual | $3.000.000.000 |
        | Miembro 6          | General    | $3.000.000.000 |
        | Miembro 7          | Individual | $3.000.000.000 |
        | Miembro 8          | Individual | $3.000.000.000 |
        | Miembro 9          | General    | $3.000.000.000 |
        | Miembro 10         | Individual | $3.000.000.000 |
        | Miembro 11         | Individual | $3.000.000.000 |
        | Miembro 12         | General    | $3.000.000.000 |
        | Miembro 13         | Individual | $3.000.000.000 |
        | Miembro 14         | Individual | $3.000.000.000 |
        | Miembro 15         | General    | $3.000.000.000 |
        | Miembro 16         | Individual | $3.000.000.000 |
        | Miembro 17         | Individual | $3.000.000.000 |
        | Miembro 18         | General    | $3.000.000.000 |
      Cuando la Cámara fija las aportaciones el viernes 10 de julio de 2026
      Entonces cada Miembro Liquidador aporta:
        | Miembro Liquidador | Aportación        |
        | Miembro 1          | $1.240.000.000,00 |
        | Miembro 2          | $1.240.000.000,00 |
        | Miembro 3          | $1.680.000.000,00 |
        | Miembro 4          | $1.240.000.000,00 |
        | Miembro 5          | $1.240.000.000,00 |
        | Miembro 6          | $1.680.000.000,00 |
        | Miembro 7          | $1.240.000.000,00 |
        | Miembro 8          | $1.240.000.000,00 |
        | Miembro 9          | $1.680.000.000,00 |
        | Miembro 10         | $1.240.000.000,00 |
        | Miembro 11         | $1.240.000.000,00 |
        | Miembro 12         | $1.680.000.000,00 |
        | Miembro 13         | $1.240.000.000,00 |
        | Miembro 14         | $1.240.000.000,00 |
        | Miembro 15         | $1.680.000.000,00 |
        | Miembro 16         | $1.240.000.000,00 |
        | Miembro 17         | $1.240.000.000,00 |
        | Miembro 18         | $1.680.000.000,00 |
      Y las aportaciones suman $24.960.000.000,00
      Y el tamaño mínimo publicado es de $20.700.000.000,00
