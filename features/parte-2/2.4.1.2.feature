# language: es
@articulo:2.4.1.2
Característica: Artículo 2.4.1.2 · Compensación de Activos
  Lo que cada titular entrega y recibe de un Activo al vencimiento se reduce a una cantidad. Los
  futuros sobre acciones con entrega siguen el artículo 1.1.2.2, que no tenemos: los cálculos usan
  títulos de deuda pública. Los nombres de las entidades y de los títulos son ficticios.

  @numeral:bilateral
  Regla: La Compensación es «bilateral neta a nivel de titular de Cuenta»
    Se compensa cada Activo por separado, en todas las Cuentas que el titular tiene en un mismo
    lugar de la estructura.

    Lectura adoptada: quien tiene Cuentas con varios Miembros, Liquidadores o no, conserva una
    cantidad con cada uno. El artículo no trata ese caso.

    Esquema del escenario: Un recibo y una entrega del mismo Activo dejan una sola cantidad
      Cálculo: lo que recibe menos lo que entrega.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y las entregas al vencimiento:
        | Cuenta | Activo   | Unidades          |
        | 0020   | TES 2030 | recibe <recibo>   |
        | 0020   | TES 2030 | entrega <entrega> |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular           | Miembro Liquidador | Activo   | Unidades |
        | Exportadora Muñoz | Banco Andino       | TES 2030 | <neto>   |

      Ejemplos:
        | motivo                             | recibo      | entrega     | neto                 |
        | El recibo es mayor                 |       1.500 |         400 | recibe 1.100         |
        | La entrega es mayor                |         400 |       1.500 | entrega 1.100        |
        | Son iguales                        |       1.500 |       1.500 | no recibe ni entrega |
        | Una sola unidad también se entrega | 250.000.000 | 250.000.001 | entrega 1            |

    Escenario: Las Cuentas de un titular se suman, Activo por Activo
      Cálculo: TES 2030, 900 − 250 − 250 + 30 − 5 + 60 = 485; TES 2036, −600 + 100 − 40 + 15 = −525;
      TES 2042, 80 − 20 = 60. Las dos entregas de 250 cuentan ambas.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
        | 0021   | Exportadora Muñoz | Banco Andino       |
      Y las entregas al vencimiento:
        | Cuenta | Activo   | Unidades    |
        | 0020   | TES 2030 | recibe 900  |
        | 0020   | TES 2036 | entrega 600 |
        | 0021   | TES 2030 | entrega 250 |
        | 0021   | TES 2030 | entrega 250 |
        | 0021   | TES 2042 | recibe 80   |
        | 0021   | TES 2036 | recibe 100  |
        | 0020   | TES 2030 | recibe 30   |
        | 0020   | TES 2036 | entrega 40  |
        | 0020   | TES 2042 | entrega 20  |
        | 0021   | TES 2030 | entrega 5   |
        | 0021   | TES 2036 | recibe 15   |
        | 0020   | TES 2030 | recibe 60   |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular           | Miembro Liquidador | Activo   | Unidades    |
        | Exportadora Muñoz | Banco Andino       | TES 2030 | recibe 485  |
        | Exportadora Muñoz | Banco Andino       | TES 2036 | entrega 525 |
        | Exportadora Muñoz | Banco Andino       | TES 2042 | recibe 60   |

    Escenario: Un Activo no se compensa con otro
      Cálculo: 500 recibidos de un título no cubren 500 por entregar de otro.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y las entregas al vencimiento:
        | Cuenta | Activo   | Unidades    |
        | 0020   | TES 2030 | recibe 500  |
        | 0020   | TES 2036 | entrega 500 |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular           | Miembro Liquidador | Activo   | Unidades    |
        | Exportadora Muñoz | Banco Andino       | TES 2030 | recibe 500  |
        | Exportadora Muñoz | Banco Andino       | TES 2036 | entrega 500 |

    Escenario: Sin entregas no hay cantidades netas
      Cálculo: no hay nada que sumar.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y que no hay entregas al vencimiento
      Cuando la Cámara compensa los Activos
      Entonces ningún titular recibe ni entrega Activos

  @numeral:bilateral
  Regla: Las obligaciones «de entrega o de recibo de Activos» no pasan de un titular a otro
    A diferencia del efectivo, aquí no hay un segundo paso por Miembro Liquidador.

    Escenario: Dos titulares del mismo Miembro no se compensan entre sí
      Cálculo: cada uno conserva sus 800 unidades, aunque sumen cero.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0010   | Banco Andino      | Banco Andino       |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y las entregas al vencimiento:
        | Cuenta | Activo   | Unidades    |
        | 0010   | TES 2030 | entrega 800 |
        | 0020   | TES 2030 | recibe 800  |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular           | Miembro Liquidador | Activo   | Unidades    |
        | Banco Andino      | Banco Andino       | TES 2030 | entrega 800 |
        | Exportadora Muñoz | Banco Andino       | TES 2030 | recibe 800  |

    Escenario: Un titular tiene una cantidad neta en cada lugar de la estructura
      Cálculo: ninguna de las cinco cantidades se suma con otra, pues cambia el Miembro Liquidador o
      el no Liquidador.

      Dadas las Cuentas:
        | Cuenta | Titular     | Miembro Liquidador | Miembro no Liquidador |
        | 0030   | Fondo Peñón | Valores Bolívar    | Comisionista Delta    |
        | 0031   | Fondo Peñón | Valores Bolívar    | Comisionista Sabana   |
        | 0032   | Fondo Peñón | Valores Bolívar    |                       |
        | 0050   | Fondo Peñón | Banco Andino       | Comisionista Delta    |
        | 0051   | Fondo Peñón | Banco Andino       |                       |
      Y las entregas al vencimiento:
        | Cuenta | Activo   | Unidades    |
        | 0030   | TES 2030 | recibe 700  |
        | 0031   | TES 2030 | entrega 300 |
        | 0032   | TES 2030 | entrega 150 |
        | 0050   | TES 2030 | entrega 90  |
        | 0051   | TES 2030 | recibe 40   |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular     | Miembro Liquidador | Miembro no Liquidador | Activo   | Unidades    |
        | Fondo Peñón | Valores Bolívar    | Comisionista Delta    | TES 2030 | recibe 700  |
        | Fondo Peñón | Valores Bolívar    | Comisionista Sabana   | TES 2030 | entrega 300 |
        | Fondo Peñón | Valores Bolívar    |                       | TES 2030 | entrega 150 |
        | Fondo Peñón | Banco Andino       | Comisionista Delta    | TES 2030 | entrega 90  |
        | Fondo Peñón | Banco Andino       |                       | TES 2030 | recibe 40   |

    Escenario: Otra lectura: el titular reúne sus cantidades dentro del Miembro Liquidador
      Cálculo: 700 − 300 = 400, que figuran donde está su primera Cuenta.

      Dado que se sigue la lectura «el titular tiene un solo saldo por Miembro Liquidador»
      Y las Cuentas:
        | Cuenta | Titular     | Miembro Liquidador | Miembro no Liquidador |
        | 0030   | Fondo Peñón | Valores Bolívar    | Comisionista Delta    |
        | 0031   | Fondo Peñón | Valores Bolívar    | Comisionista Sabana   |
      Y las entregas al vencimiento:
        | Cuenta | Activo   | Unidades    |
        | 0030   | TES 2030 | recibe 700  |
        | 0031   | TES 2030 | entrega 300 |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular     | Miembro Liquidador | Miembro no Liquidador | Activo   | Unidades   |
        | Fondo Peñón | Valores Bolívar    | Comisionista Delta    | TES 2030 | recibe 400 |

  @numeral:paragrafo
  Regla: Parágrafo. Los «Contratos de Futuros sobre Acciones» con entrega se compensan aparte
    Siguen el artículo 1.1.2.2, que no tenemos. Un registro solo puede mostrar si sus Activos
    entraron en la Compensación general de este artículo.

    Escenario: Los demás Contratos entran en la Compensación general
      Cálculo: solo queda fuera el que es sobre acciones y, además, se liquida por entrega.

      Dados los Contratos por compensar:
        | Contrato    | Futuro sobre acciones | Liquidación por Entrega |
        | ECO-ENTREGA | sí                    | sí                      |
        | TES-ENTREGA | no                    | sí                      |
      Y el registro:
        | Momento                                | Hecho                           | Respecto de |
        | lunes 2 de febrero de 2026 a las 18:00 | compensación general de Activos | TES-ENTREGA |
      Cuando se revisa el registro de la Compensación
      Entonces se cumplen todos los deberes

    Escenario: Un futuro sobre acciones con entrega entra en la Compensación general
      Cálculo: ECO-ENTREGA reúne las dos condiciones y aparece en el registro.

      Dados los Contratos por compensar:
        | Contrato    | Futuro sobre acciones | Liquidación por Entrega |
        | ECO-ENTREGA | sí                    | sí                      |
        | TES-ENTREGA | no                    | sí                      |
      Y el registro:
        | Momento                                | Hecho                           | Respecto de |
        | lunes 2 de febrero de 2026 a las 18:00 | compensación general de Activos | TES-ENTREGA |
        | lunes 2 de febrero de 2026 a las 18:00 | compensación general de Activos | ECO-ENTREGA |
      Cuando se revisa el registro de la Compensación
      Entonces se desatienden estos deberes:
        | Deber                        | Respecto de | Fecha                      | Artículo |
        | compensar aparte los Activos | ECO-ENTREGA | lunes 2 de febrero de 2026 |  2.4.1.2 |

  @numeral:bilateral
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: La Compensación de cantidades enormes
      Cálculo: lo que recibe menos lo que entrega.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y las entregas al vencimiento:
        | Cuenta | Activo   | Unidades          |
        | 0020   | TES 2030 | recibe <recibo>   |
        | 0020   | TES 2030 | entrega <entrega> |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular           | Miembro Liquidador | Activo   | Unidades |
        | Exportadora Muñoz | Banco Andino       | TES 2030 | <neto>   |

      Ejemplos:
        | motivo                          | recibo        | entrega     | neto                 |
        | Un nominal de miles de millones | 7.500.000.001 | 250.000.000 | recibe 7.250.000.001 |

    @software
    Escenario: Un saldo que pasa por cero se sigue sumando
      Cálculo: TES 2030, 500 − 500 − 200 = −200. El título en UVR es otro Activo, aunque su nombre
      empiece igual.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y las entregas al vencimiento:
        | Cuenta | Activo       | Unidades    |
        | 0020   | TES 2030     | recibe 500  |
        | 0020   | TES 2030     | entrega 500 |
        | 0020   | TES 2030 UVR | recibe 90   |
        | 0020   | TES 2030     | entrega 200 |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular           | Miembro Liquidador | Activo       | Unidades    |
        | Exportadora Muñoz | Banco Andino       | TES 2030     | entrega 200 |
        | Exportadora Muñoz | Banco Andino       | TES 2030 UVR | recibe 90   |

    @software
    Escenario: Cada Activo conserva su nombre, tal como se escribe
      Cálculo: TES Verde 2031, 400 − 150 = 250. No cubren las 250 por entregar de TES 2031.

      Dadas las Cuentas:
        | Cuenta | Titular           | Miembro Liquidador |
        | 0020   | Exportadora Muñoz | Banco Andino       |
      Y las entregas al vencimiento:
        | Cuenta | Activo         | Unidades    |
        | 0020   | TES Verde 2031 | recibe 400  |
        | 0020   | TES 2031       | entrega 250 |
        | 0020   | TES Verde 2031 | entrega 150 |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular           | Miembro Liquidador | Activo         | Unidades    |
        | Exportadora Muñoz | Banco Andino       | TES Verde 2031 | recibe 250  |
        | Exportadora Muñoz | Banco Andino       | TES 2031       | entrega 250 |

    @software
    Escenario: Las entregas de titulares de nombre parecido no se confunden
      Cálculo: las Cuentas 0010 y 10 son distintas, y también los titulares que solo difieren en una
      tilde o en las mayúsculas.

      Dadas las Cuentas:
        | Cuenta | Titular          | Miembro Liquidador |
        | 0010   | Inversiones Peña | Banco Andino       |
        | 10     | Inversiones Pena | Banco Andino       |
        | 010    | INVERSIONES PEÑA | Banco Andino       |
      Y las entregas al vencimiento:
        | Cuenta | Activo   | Unidades    |
        | 0010   | TES 2030 | recibe 500  |
        | 10     | TES 2030 | entrega 300 |
        | 010    | TES 2030 | entrega 70  |
      Cuando la Cámara compensa los Activos
      Entonces el neto de cada titular en cada Activo es:
        | Titular          | Miembro Liquidador | Activo   | Unidades    |
        | Inversiones Peña | Banco Andino       | TES 2030 | recibe 500  |
        | Inversiones Pena | Banco Andino       | TES 2030 | entrega 300 |
        | INVERSIONES PEÑA | Banco Andino       | TES 2030 | entrega 70  |
