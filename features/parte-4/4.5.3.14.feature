# language: es
@articulo:4.5.3.14
Característica: Artículo 4.5.3.14 · Haircut de las Operaciones TTV
  En una transferencia temporal de valores (TTV), el Haircut sirve para fijar la «Garantía Exigida».

  La Fluctuación Total sale del artículo 4.5.3.1, que no tenemos: aquí es un dato. Las de BCOLOMBIA,
  ISA y PFBCOLOM vienen de una copia secundaria del Boletín Normativo 33 de 2022 de la Cámara; las
  demás son inventadas.

  @numeral:formula
  Regla: El Haircut de una TTV es la propia «Fluctuación Total»
    > Haircut Operación = Fluctuación Total

    Lectura adoptada: en nuestra copia, esta fórmula y la del repo salieron juntas al pie de la
    página. Las asignamos en el orden impreso: la segunda, que es la corta, a la TTV.

    Esquema del escenario: La Fluctuación Total pasa al Haircut sin cambio alguno
      Cálculo: el Haircut es igual a la Fluctuación Total.

      Dado un Activo con una Fluctuación Total de <fluctuación>
      Cuando la Cámara calcula su Haircut para Operaciones TTV
      Entonces el Haircut es de <haircut>

      Ejemplos:
        | motivo                                         | fluctuación | haircut |
        | BCOLOMBIA                                      |      14,8 % |  14,8 % |
        | ISA y PFBCOLOM                                 |      15,1 % |  15,1 % |
        | Sin fluctuación no hay descuento               |         0 % |     0 % |
        | Una fluctuación mínima no se desprecia         |     0,004 % | 0,004 % |
        | Muy alta: no hay tope                          |      97,5 % |  97,5 % |
        | La máxima, que el boletín da a algunos Activos |       100 % |   100 % |

  @numeral:formula
  Regla: Con las fórmulas en orden inverso, a las «Operaciones TTV» les tocaría la larga
    > Haircut Operación = (1-0,75*Fluctuación Total)*Fluctuación Total +0,75*Fluctuación Total

    Esta lectura no es la adoptada: solo se exige a quien la declara.

    Esquema del escenario: La TTV con la fórmula larga
      Cálculo: si F es la Fluctuación Total, (1 − 0,75 × F) × F + 0,75 × F.

      Dado que se sigue la lectura «fórmulas en orden inverso»
      Y un Activo con una Fluctuación Total de <fluctuación>
      Cuando la Cámara calcula su Haircut para Operaciones TTV
      Entonces el Haircut es de <haircut>

      Ejemplos:
        | motivo                                    | fluctuación | haircut   |
        | BCOLOMBIA                                 |      14,8 % | 24,2572 % |
        | Muy alta: el Haircut aún no llega a 100 % |        95 % | 98,5625 % |

  @numeral:formula
  Regla: Comprobaciones informáticas
    No añaden nada al artículo: buscan errores de programación al aplicar las reglas anteriores.

    @software
    Esquema del escenario: Una Fluctuación Total con siete decimales
      Cálculo: el Haircut es igual a la Fluctuación Total.

      Dado un Activo con una Fluctuación Total de <fluctuación>
      Cuando la Cámara calcula su Haircut para Operaciones TTV
      Entonces el Haircut es de <haircut>

      Ejemplos:
        | motivo         | fluctuación | haircut    |
        | No se redondea |  23,45678 % | 23,45678 % |
